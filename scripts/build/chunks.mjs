// The ES chunks that `auto.js` loads.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LIB } from './downloads.mjs';

const PARTS_FOLDER = join(LIB, 'entries/parts');

const partFile = (name) => join(PARTS_FOLDER, `${name}.js`);

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(folder, name));

export const sharedParts = () => filesIn(PARTS_FOLDER);

/** Their names begin with the family's. */
export const lonePartsOf = (family) =>
  filesIn(join(PARTS_FOLDER, 'alone')).filter((file) => basename(file).startsWith(family));

/** A thing and all that it imports, directly or not. */
function withImports(start, importsOf) {
  const found = new Set([start]);
  for (const one of found) for (const imported of importsOf(one)) found.add(imported);
  return found;
}

const CAP_WORDING = '../../elements/key-cap/cap-wording';
const VISITOR_LEGENDS = '../../elements/key-cap/visitor-legends';
const REMOTE = '../../elements/key-board/features/remote';

/** Each chunk costs bytes of its own, so what the usual pages need is kept in few. */
export function sharedChunkFor(isIn) {
  if (isIn('shortcuts')) return ['cap-twin', 'board'].some(isIn) ? 'keys' : 'shortcuts';
  if (isIn('cap')) return 'cap';
  if (!isIn('board')) return undefined;
  // A cap that is not in English loads these, and must not get Lit with them.
  if (isIn(CAP_WORDING)) return 'words';
  // Nor must a cap for a position, which loads these.
  if (isIn(VISITOR_LEGENDS)) return 'layouts';
  return isIn('help') ? 'lit' : 'board';
}

/** In a family that is built apart, the first part has all that it needs in one chunk. */
export const loneChunkFor = (family) => (isIn) => {
  if (isIn(`alone/${family}`)) return family;
  // Every board that types loads this in the end. What the twin shares with it would be one more request.
  return family === 'board' && isIn(REMOTE) ? 'remote' : undefined;
};

/** Rollup's `manualChunks`. `chunkFor` is told which parts need a module. Rollup places those that it leaves. */
export function manualChunks(chunkFor) {
  const modulesByPart = new Map();
  return (id, { getModuleInfo }) => {
    const importsOf = (module) => getModuleInfo(module).importedIds;
    return chunkFor((part) => {
      if (!modulesByPart.has(part)) modulesByPart.set(part, withImports(partFile(part), importsOf));
      return modulesByPart.get(part).has(id);
    });
  };
}

/**
 * Makes a chunk of a module that is imported on demand, and gives the expression for its path.
 * Once Rollup knows the importer, what the two share stays with that, and needs no chunk of its own.
 * It fails the build if none of the importer's code is used: move the `import()` to a module that is.
 */
export function emitChunk(file, importer, rollup) {
  const name = basename(file, '.js');
  const reference = rollup.emitFile({ type: 'chunk', id: file, name, implicitlyLoadedAfterOneOf: [importer] });
  return `import.meta.ROLLUP_FILE_URL_${reference}`;
}

/** Enough for every part but help and `load()`, whose dozens of file names would swell the loader. */
const MOST_PRELOADED = 11;

/** Notes each part's chunk with the largest of those that it imports, for the loader to ask for them together. */
export function recordParts(parts, filesByPart) {
  return {
    name: 'record-parts',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle);
      for (const part of parts) {
        const { fileName } =
          chunks.find(({ facadeModuleId }) => facadeModuleId === part) ??
          chunks.find(({ moduleIds }) => moduleIds.includes(part));
        const [, ...imported] = withImports(fileName, (name) => bundle[name].imports);
        imported.sort((a, b) => bundle[b].code.length - bundle[a].code.length);
        filesByPart.set(part, [fileName, ...imported.slice(0, MOST_PRELOADED)]);
      }
    },
  };
}
