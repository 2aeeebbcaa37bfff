import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../lib/run.mjs';
import { bundle, printTable } from './harness.mjs';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;
const built = (file) => kilobytes(readFileSync(join(ROOT, file)));
const bundled = async (name, from) =>
  kilobytes(await bundle(`import { ${name} as it } from '${from}'; console.log(it);`));

/** In kB, gzipped. */
export const ourSizes = async () => ({
  'dist/hotkey-listener.js': built('dist/hotkey-listener.js'),
  'dist/keyboard-elements.js': built('dist/keyboard-elements.js'),
  'isHotkey alone': await bundled('isHotkey', './dist/lib/entries/hotkeys.js'),
});

export async function run() {
  const sizes = {
    ...(await ourSizes()),
    'TanStack: matchesKeyboardEvent': await bundled('matchesKeyboardEvent', '@tanstack/hotkeys'),
    'TanStack: its manager': await bundled('getHotkeyManager', '@tanstack/hotkeys'),
    'TanStack: all': kilobytes(await bundle(`import * as all from '@tanstack/hotkeys'; console.log(all);`)),
    'simple-keyboard, with CSS':
      built('node_modules/simple-keyboard/build/index.js') + built('node_modules/simple-keyboard/build/css/index.css'),
  };
  printTable('Gzipped', Object.fromEntries(Object.entries(sizes).map(([name, kB]) => [name, { kB }])));
}
