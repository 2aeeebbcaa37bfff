// Alone, it measures `dist/` as it is: node scripts/bench/sizes.mjs
import { fileURLToPath } from 'node:url';
import { PAGES, kilobytes, kilobytesOfFile, measureDownloads } from './downloads.mjs';
import { bundle, printTable } from './harness.mjs';
import { openSite } from '../../test/support/pages/site.js';

const bundled = async (name, from) =>
  kilobytes(await bundle(`import { ${name} as it } from '${from}'; console.log(it);`));

/** In kB, gzipped. */
export const ourSizes = async () => ({
  'dist/hotkey-listener.js': kilobytesOfFile('dist/hotkey-listener.js'),
  'dist/keyboard-elements.js': kilobytesOfFile('dist/keyboard-elements.js'),
  'isHotkey alone': await bundled('isHotkey', './dist/lib/entries/hotkeys.js'),
});

async function printDownloads() {
  const site = await openSite();
  const rows = {};
  try {
    for (const [name, page] of Object.entries(PAGES)) {
      const { atFirst, afterUse, inARow, files } = await measureDownloads(site, page);
      rows[name] = { kB: atFirst, 'kB once used': afterUse, 'requests in a row': inARow, files: files.length };
      console.log(`${name}: ${files.map((file) => `${file} ${kilobytesOfFile('dist', file)}`).join(', ')}`);
    }
  } finally {
    await site.close();
  }
  printTable('Gzipped, through auto.js', rows);
}

export async function run() {
  await printDownloads();
  const sizes = {
    ...(await ourSizes()),
    'TanStack: matchesKeyboardEvent': await bundled('matchesKeyboardEvent', '@tanstack/hotkeys'),
    'TanStack: its manager': await bundled('getHotkeyManager', '@tanstack/hotkeys'),
    'TanStack: all': kilobytes(await bundle(`import * as all from '@tanstack/hotkeys'; console.log(all);`)),
    'simple-keyboard, with CSS':
      kilobytesOfFile('node_modules/simple-keyboard/build/index.js') +
      kilobytesOfFile('node_modules/simple-keyboard/build/css/index.css'),
  };
  printTable('Gzipped', Object.fromEntries(Object.entries(sizes).map(([name, kB]) => [name, { kB }])));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await run();
