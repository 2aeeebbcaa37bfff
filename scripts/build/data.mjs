// The data that pages download as it is: layouts, words and dictionaries. The package holds it once.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { downloadPathOf, libModules, replaceImports, specifierOf, unbundledDownloads } from './downloads.mjs';
import { minifyQuickly } from './minify.mjs';

function move(file, destination) {
  const code = minifyQuickly(readFileSync(file, 'utf8'), file, true);
  mkdirSync(dirname(destination), { recursive: true });
  // It fails if two files would get one name.
  writeFileSync(destination, code, { flag: 'wx' });
  writeFileSync(file, `export * from ${specifierOf(destination, dirname(file))};\n`);
}

/** Moves it from `lib/` to the release's own folder, and leads bundlers there. It has to come after all bundling. */
export function moveData() {
  const destinations = new Map(unbundledDownloads().map((file) => [file, join(ROOT, 'dist', downloadPathOf(file))]));
  for (const [file, destination] of destinations) move(file, destination);
  for (const module of libModules()) {
    const toDestination = (file, written) =>
      destinations.has(file) ? `import(${specifierOf(destinations.get(file), dirname(module))})` : written;
    writeFileSync(module, replaceImports(readFileSync(module, 'utf8'), module, toDestination));
  }
}
