import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { BUILD_INPUTS } from '../build/stamp.mjs';
import { filesAmong } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';
import { isTest, selectFiles } from './select.mjs';

const WATCHED = [...BUILD_INPUTS, 'test', 'demo', 'docs', 'README.md'];
/** In ms. On Linux, Node 20's `fs.watch` loses sight of a file that an editor has replaced, so we look for ourselves. */
const INTERVAL = 500;

function changeTimes() {
  const timeOf = (file) => statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs;
  return new Map(filesAmong(WATCHED).map((file) => [file, timeOf(file)]));
}

function changedFiles(before, after) {
  const files = new Set([...before.keys(), ...after.keys()]);
  return [...files].filter((file) => before.get(file) !== after.get(file));
}

/** In a process of its own, so that a build that fails does not end the watch. */
async function runTests(words, { name, all, engines }) {
  const args = [...words, `--engines=${engines}`];
  if (name) args.push(`--name=${name}`);
  if (all) args.push('--all');
  await once(spawn(process.execPath, ['scripts/test.mjs', ...args], { cwd: ROOT, stdio: 'inherit' }), 'close');
  console.log('\nWaiting for a change. Ctrl+C ends it.');
}

/** If only tests have changed, the chosen ones among them run again. After any other change, all that were chosen do. */
async function runAfter(changed, request) {
  console.log(`\nChanged: ${changed.join(', ')}`);
  if (!changed.every(isTest)) return runTests(request.words, request);
  const chosen = selectFiles(request).filter((file) => changed.includes(file));
  return chosen.length ? runTests(chosen, request) : undefined;
}

export async function watch(request) {
  let times = changeTimes();
  await runTests(request.words, request);
  for (;;) {
    await delay(INTERVAL);
    const timesBefore = times;
    times = changeTimes();
    const changed = changedFiles(timesBefore, times);
    if (changed.length) await runAfter(changed, request);
  }
}
