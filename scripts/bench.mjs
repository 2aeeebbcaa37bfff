// Usage: npm run bench [-- presses lists board caret page help conflicts sizes visit input-methods] [--sets=FOLDER]
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildIfStale } from './build/stamp.mjs';

const PARTS = ['presses', 'lists', 'board', 'caret', 'page', 'help', 'conflicts', 'sizes', 'visit', 'input-methods'];

const { values, positionals } = parseArgs({ options: { sets: { type: 'string' } }, allowPositionals: true });
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${PARTS.join(', ')}.`);
// npm runs a script in the project's folder, and notes the one that it was called from.
const sets = values.sets && resolve(process.env.INIT_CWD ?? '', values.sets);

buildIfStale();

const { openBench } = await import('./bench/harness.mjs');
const bench = await openBench();
console.log(`\n${await bench.browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
try {
  for (const part of positionals.length ? positionals : PARTS) {
    const { run } = await import(`./bench/${part}.mjs`);
    await run(bench, { sets });
  }
} finally {
  await bench.close();
}
