// Runs browser tests in the oldest browsers that we support. Usage: check-old-browsers.mjs [test files]
import { spawnSync } from 'node:child_process';
import { ROOT, buildUnlessTold } from './lib/run.mjs';

const USUAL_FILES = ['main-page', 'pop-up/*', 'help/*', 'typing/composing'].map(
  (name) => `test/browser/${name}.test.js`,
);
const files = process.argv.length > 2 ? process.argv.slice(2) : USUAL_FILES;

buildUnlessTold();
for (const engine of ['chromium-109', 'firefox-115']) {
  console.log(`\n== ${engine}`);
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ENGINE: engine } };
  const { status } = spawnSync(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...files], options);
  if (status !== 0) process.exitCode = 1;
}
