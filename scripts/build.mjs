// Usage: build.mjs [--if-stale]
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeNotices } from './build/notices.mjs';
import { isBuilt, prepareStamp } from './build/stamp.mjs';
import { ROOT, installIfMissing, node, nodeInParallel } from './lib/run.mjs';

// On stderr, because npm builds while it packs, and `npm pack` answers on stdout.
const say = console.error;

// While npm is installing, as before `prepare`, it must not be asked to install again.
if (process.env.npm_lifecycle_event !== 'prepare') installIfMissing();
if (process.argv.includes('--if-stale') && isBuilt()) {
  say('dist/ is up to date');
  process.exit();
}

const writeStamp = prepareStamp();
say('1/3 Compiling TypeScript into dist/lib/');
// These import packages that may only just have been installed.
const { writeLayoutEntries, writeLayoutScripts } = await import('./build/layouts.mjs');
const { preferHeldInLib } = await import('./build/held.mjs');
const { moveData } = await import('./build/data.mjs');
const { FULL_PLUGIN_ZIP, PLUGIN_ZIP, SITE_ZIP, writeZips } = await import('./build/zips.mjs');

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
// Checking the types takes as long again, so it is left to `npm run check:types`.
node('node_modules/typescript/bin/tsc', '--noCheck');
await writeLayoutEntries();
say('2/3 Bundling the scripts, which is most of the wait');
const ROLLUP = ['node_modules/rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings'];
await nodeInParallel([...ROLLUP, '--configGroup=onDemand'], [...ROLLUP, '--configGroup=whole']);
await writeLayoutScripts();
preferHeldInLib();
moveData();
say('3/3 Writing the notices and the zips');
writeNotices();
writeZips();
writeStamp();

for (const name of ['auto', 'keyboard-elements', 'keyboard-elements.esm', 'hotkey-listener']) {
  const file = `dist/${name}.js`;
  const code = readFileSync(join(ROOT, file));
  const hash = createHash('sha384').update(code).digest('base64');
  say(`${file}  ${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped  integrity="sha384-${hash}"`);
}
for (const file of [SITE_ZIP, PLUGIN_ZIP, FULL_PLUGIN_ZIP]) {
  say(`${file}  ${(statSync(join(ROOT, file)).size / 1e6).toFixed(2)} MB`);
}
