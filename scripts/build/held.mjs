// The downloads that a layout's own script may hold, so that a page which has the script asks for none of them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { LIB, downloadPathOf, libModules, replaceImports, specifierOf } from './downloads.mjs';

export const HELD_DOWNLOADS = join(LIB, 'dom/held-downloads.js');

/** The bundlers run in processes of their own, and read the files' names here. */
const LIST = join(ROOT, '.cache/held-downloads.json');

let heldFiles;

export function noteHeld(files) {
  mkdirSync(dirname(LIST), { recursive: true });
  writeFileSync(LIST, JSON.stringify(files));
}

export function isHeld(file) {
  heldFiles ??= new Set(JSON.parse(readFileSync(LIST, 'utf8')));
  return heldFiles.has(file);
}

/** For users' bundlers: has each `import()` of such a file in `lib/` ask first. It has to come after our own bundling. */
export function preferHeldInLib() {
  const guarded = (file, written) =>
    isHeld(file) ? `unlessHeld(${JSON.stringify(downloadPathOf(file))}, () => ${written})` : written;
  for (const module of libModules()) {
    const code = readFileSync(module, 'utf8');
    const rewritten = replaceImports(code, module, guarded);
    if (rewritten === code) continue;
    writeFileSync(module, `import { unlessHeld } from ${specifierOf(HELD_DOWNLOADS, dirname(module))};\n${rewritten}`);
  }
}
