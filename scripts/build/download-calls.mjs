// In the files that we ship, `import('./file.js')` becomes `download('path/in/dist.js')`, which finds our folder and
// can try again.
import { join } from 'node:path';
import { LIB, downloadPathOf, isAlwaysDownloaded, replaceImports } from './downloads.mjs';
import { HELD_DOWNLOADS, isHeld } from './held.mjs';

/** Each kind of file has its own way to find `dist/`. `from` names the module of `entries/downloads/` for it. */
export function importOfDownload(from) {
  const module = join(LIB, `entries/downloads/from-${from}.js`);
  return `import { download as downloadFromDist } from ${JSON.stringify(module)};\n`;
}

export const IMPORT_OF_UNLESS_HELD = `import { unlessHeld } from ${JSON.stringify(HELD_DOWNLOADS)};\n`;

/** A module's code with those calls. `chunkArguments` answers for an import of code: with none, that is inlined. */
export function withDownloadCalls(code, module, from, chunkArguments) {
  const imports = new Set();

  function callFor(file, written) {
    const list = isAlwaysDownloaded(file) ? JSON.stringify(downloadPathOf(file)) : chunkArguments?.(file);
    if (!list) return written;
    imports.add(importOfDownload(from));
    if (!isHeld(file)) return `downloadFromDist(${list})`;
    imports.add(IMPORT_OF_UNLESS_HELD);
    return `unlessHeld(${list}, downloadFromDist)`;
  }

  const rewritten = replaceImports(code, module, callFor);
  return [...imports, rewritten].join('');
}

/** The same as a plugin for Rollup. */
export const downloadCalls = (from, chunkArguments) => ({
  name: 'download-calls',
  resolveFileUrl: ({ fileName }) => JSON.stringify(fileName),
  transform(code, module) {
    if (!module.startsWith(LIB)) return null;
    return withDownloadCalls(code, module, from, (file) => chunkArguments?.(file, module, this));
  },
});
