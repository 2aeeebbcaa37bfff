import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeNotices } from './build/notices.mjs';
import { ROOT, node } from './lib/run.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
node('node_modules/typescript/bin/tsc');
node('node_modules/rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings');
writeNotices();

// On stderr, because npm builds while it packs, and `npm pack` answers on stdout.
for (const file of ['dist/keyboard-elements.js', 'dist/hotkey-listener.js']) {
  const code = readFileSync(join(ROOT, file));
  const hash = createHash('sha384').update(code).digest('base64');
  console.error(`${file}  ${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped  integrity="sha384-${hash}"`);
}
