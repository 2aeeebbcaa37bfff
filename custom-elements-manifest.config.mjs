const isPublic = ({ name, privacy, static: isStatic }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public';

/** Leaves only what a page may use, under the paths of the built package. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      module.exports = module.exports.filter(({ name }) => module.declarations.some((kept) => kept.name === name));
      for (const element of module.declarations) element.members = element.members?.filter(isPublic);
    }
    const modules = manifest.modules.filter(({ declarations }) => declarations.length);
    modules.sort((a, b) => a.path.localeCompare(b.path, 'en'));
    manifest.modules = JSON.parse(JSON.stringify(modules).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/lib/$1.js"'));
  },
};

export default { globs: ['src/elements/**/*.ts'], litelement: true, packagejson: false, plugins: [publicSurface] };
