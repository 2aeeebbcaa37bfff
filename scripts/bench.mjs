// Usage: npm run bench [-- presses board page sizes]
import { cpus } from 'node:os';
import { installIfMissing, node } from './lib/run.mjs';

installIfMissing();
node('scripts/build.mjs');

const { openBench } = await import('./bench/harness.mjs');
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['presses', 'board', 'page', 'sizes'];
const bench = await openBench();
console.log(`\n${await bench.browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const part of parts) await (await import(`./bench/${part}.mjs`)).run(bench);
} finally {
  await bench.close();
}
