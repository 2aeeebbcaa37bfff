// What the shipped files load on demand, and from where in `dist/`.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { readJson } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';

export const LIB = join(ROOT, 'dist/lib');
/** Each release has its own folder, so that neither a cache nor a page that has stayed open can mix two. */
export const DATA = `data/${readJson('package.json').version}`;
/** The dictionaries that no key waits for. A site may do without them. */
export const LATER_DATA = `${DATA}/later`;

const DYNAMIC_IMPORT = /\bimport\((['"])(\.[^'"]+)\1\)/g;
/** Data and input methods are never part of a script. */
const ALWAYS_DOWNLOADED = /\/(generated|methods|words)\//;
const LATER_DICTIONARY = /\/methods\/\w+\/generated\/(later-\d|single-kanji|[a-z]+-[2-9])\.js$/;

const inLib = (file) => relative(LIB, file).replaceAll(sep, '/');
const hasImports = (file) => /^(import|export) .*from ['"]|\bimport\(/m.test(readFileSync(file, 'utf8'));
export const isAlwaysDownloaded = (file) => ALWAYS_DOWNLOADED.test(`/${inLib(file)}`);

/** How a module in `folder` names a file, in quotes. */
export const specifierOf = (file, folder) =>
  JSON.stringify(`./${relative(folder, file).replaceAll(sep, '/')}`.replace('./../', '../'));

export const libModules = () =>
  readdirSync(LIB, { recursive: true })
    .filter((path) => path.endsWith('.js'))
    .map((path) => join(LIB, path));

/** Puts `replace(file, written)` in place of each `import('./file.js')` in a module's code. */
export const replaceImports = (code, module, replace) =>
  code.replace(DYNAMIC_IMPORT, (written, _, specifier) => replace(resolve(dirname(module), specifier), written));

/** A plugin for esbuild, which bundles `rewrite(code, module)` in place of each module. */
export const rewriting = (rewrite) => ({
  name: 'rewriting',
  setup(esbuild) {
    esbuild.onLoad({ filter: /\.js$/ }, ({ path }) => ({ contents: rewrite(readFileSync(path, 'utf8'), path) }));
  },
});

/** Where in `dist/` pages get a file of `lib/` that is always downloaded. */
export function downloadPathOf(file) {
  const name = inLib(file).replace(/^.*generated\/|^.*?(methods|words)\/|\/index(?=\.js$)/g, '');
  return `${LATER_DICTIONARY.test(inLib(file)) ? LATER_DATA : DATA}/${name.replaceAll('/', '-')}`;
}

/** The files of `lib/` that some module downloads, in every build. */
function alwaysDownloaded() {
  const targets = libModules().flatMap((file) => {
    const imports = [...readFileSync(file, 'utf8').matchAll(DYNAMIC_IMPORT)];
    return imports.map((match) => resolve(dirname(file), match[2]));
  });
  return [...new Set(targets)].filter(isAlwaysDownloaded);
}

/** Those that are bundled with what they import, by their paths in `dist/`. */
export const bundledDownloads = () =>
  new Map(
    alwaysDownloaded()
      .filter(hasImports)
      .map((file) => [downloadPathOf(file), file]),
  );

/** Those that import nothing. */
export const unbundledDownloads = () => alwaysDownloaded().filter((file) => !hasImports(file));
