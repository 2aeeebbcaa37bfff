// A job is one process: a file of `node:test`, or all the files of test/browser in one engine.
// Its reporter sends a message for each file: `{ file, passed, failures: [{ title, name, details }], seconds }`.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { isSlow, runsInBrowser } from './select.mjs';

export const ENGINES = ['chromium', 'firefox', 'webkit', 'chromium-109', 'firefox-115'];

/** A job spends part of its time waiting for a browser's frames, so one more than the cores keeps them all busy. */
const JOBS_AT_A_TIME = Math.min(availableParallelism() + 1, 8);
/** In ms. It only ends a job that hangs. */
const LONGEST_JOB = 20 * 60_000;

const NODE_REPORTER = new URL('node-reporter.mjs', import.meta.url);
const BROWSER_RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function nodeJob(file, name) {
  const filter = name ? [`--test-name-pattern=${escapeRegExp(name)}`] : [];
  return {
    title: file,
    files: [file],
    needsChromium: file.startsWith('test/pages/'),
    script: file,
    execArgv: [`--test-reporter=${NODE_REPORTER}`, ...filter],
  };
}

const browserJob = (files, engine, name) => ({
  title: `test/browser in ${engine}`,
  files,
  engine,
  needsChromium: engine === 'chromium',
  script: BROWSER_RUNNER,
  args: files,
  // The runner counts a test that the name has left out as one that has not passed.
  ignoresStatus: !!name,
  env: { ENGINE: engine, TEST_NAME: name },
});

export function jobsFor({ files, engines, name }) {
  const inBrowser = files.filter(runsInBrowser);
  const inNode = files.filter((file) => !runsInBrowser(file));
  const slowFirst = [...inNode.filter(isSlow), ...inNode.filter((file) => !isSlow(file))];
  const browserJobs = inBrowser.length ? engines.map((engine) => browserJob(inBrowser, engine, name)) : [];
  return [...browserJobs, ...slowFirst.map((file) => nodeJob(file, name))];
}

async function runJob(job, report) {
  const { script, args = [], execArgv = [], env, files, engine } = job;
  const options = { cwd: ROOT, execArgv, env: { ...process.env, ...env }, timeout: LONGEST_JOB };
  const child = fork(join(ROOT, script), args, { ...options, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }

  const results = [];
  child.on('message', (result) => {
    results.push(result);
    // Only a browser's reporter knows what its tests have printed.
    report.add({ printed: output, ...result, engine });
  });
  const [status, signal] = await once(child, 'close');

  const hasFailures = results.some(({ failures }) => failures.length);
  const unreported = files.filter((file) => !results.some((result) => result.file === file));
  const hasFailedUnseen = status !== 0 && !hasFailures && !job.ignoresStatus;
  if (unreported.length || hasFailedUnseen) {
    const failure = { title: `its process ended with ${signal ?? `status ${status}`}`, details: output };
    report.add({ file: unreported[0] ?? files[0], engine, passed: 0, failures: [failure] });
  }
}

export async function runJobs(jobs, report) {
  const waiting = [...jobs];
  async function work() {
    while (waiting.length) {
      const job = waiting.shift();
      report.start(job);
      await runJob(job, report);
    }
  }
  await Promise.all(Array.from({ length: JOBS_AT_A_TIME }, work));
}
