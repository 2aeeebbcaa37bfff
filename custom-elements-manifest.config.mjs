/** The analyser takes every assignment in a constructor for a field. A real one has a comment. */
const isPublic = ({ name, privacy, static: isStatic, description }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public' && !!description;

/** Spells out types such as `Size`, and gives each event the type that the source declares for it. */
function fullTypes() {
  const unions = new Map();
  const events = new Map();
  return {
    name: 'full-types',
    collectPhase({ ts, node }) {
      const type = node.type?.getText() ?? '';
      if (ts.isTypeAliasDeclaration(node) && type.startsWith("'")) unions.set(node.name.text, type);
      if (ts.isPropertySignature(node) && type.startsWith('CustomEvent<')) events.set(node.name.text, type);
    },
    packageLinkPhase({ customElementsManifest: { modules } }) {
      for (const element of modules.flatMap(({ declarations }) => declarations)) {
        for (const event of element.events ?? []) event.type ??= { text: events.get(event.name) ?? 'CustomEvent' };
        for (const { type } of [...(element.members ?? []), ...(element.attributes ?? [])]) {
          if (type) type.text = type.text.replace(/\w+/g, (word) => unions.get(word) ?? word);
        }
      }
    },
  };
}

/** An element's entry in the built package, which exports its class and defines its tag. */
function entryOf(element) {
  const path = `dist/lib/entries/${element.tagName}.js`;
  const declaration = { name: element.name, module: path };
  const superclass = element.superclass.package ? element.superclass : { name: 'HTMLElement', package: 'global:' };
  return {
    kind: 'javascript-module',
    path,
    declarations: [{ ...element, superclass, members: element.members.filter(isPublic) }],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

/** Leaves only what a page may use. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
    manifest.modules = elements.map(entryOf).sort((a, b) => a.path.localeCompare(b.path, 'en'));
  },
};

export default {
  globs: [
    'src/elements/**/*.ts',
    'src/layouts/{geometry,layout}.ts',
    'src/keys/platform.ts',
    'src/features/markup/event-types.ts',
  ],
  litelement: true,
  packagejson: false,
  plugins: [fullTypes(), publicSurface],
};
