// Usage: test.mjs [--also=firefox,webkit]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { ROOT, installIfMissing, node } from './lib/run.mjs';

const lastNumber = (text, pattern) => Number([...text.matchAll(pattern)].at(-1)?.[1] ?? 0);

const nodeSuite = (folder) => ({
  title: folder,
  args: [
    '--test',
    '--test-concurrency=1',
    '--test-reporter=spec',
    ...readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => file.endsWith('.test.js'))
      .map((file) => join(folder, file)),
  ],
  passed: /^ℹ pass (\d+)/gm,
  failed: /^ℹ fail (\d+)/gm,
});

const browserSuite = (engine) => ({
  title: `test/browser in ${engine}`,
  args: ['node_modules/@web/test-runner/dist/bin.js'],
  env: { ENGINE: engine },
  passed: /(\d+) passed/g,
  failed: /(\d+) failed/g,
});

async function runSuite({ title, args, env, passed, failed }) {
  console.log(`\n== ${title}`);
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
    process.stdout.write(text);
  });
  const [status] = await once(child, 'close');
  const text = stripVTControlCharacters(output);
  const counts = { passed: lastNumber(text, passed), failed: lastNumber(text, failed) };
  // A suite that crashed, or ran nothing, has failed though it counted no failure.
  if (status !== 0 || !counts.passed) counts.failed ||= 1;
  return counts;
}

const { also } = parseArgs({ options: { also: { type: 'string' } } }).values;
installIfMissing();
node('scripts/build.mjs');

const total = { passed: 0, failed: 0 };
const engines = ['chromium', ...(also?.split(',') ?? [])];
for (const suite of [nodeSuite('test/node'), ...engines.map(browserSuite), nodeSuite('test/pages')]) {
  const { passed, failed } = await runSuite(suite);
  total.passed += passed;
  total.failed += failed;
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
