import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('right uses of the tags and events compile in the DOM, React and Vue, and wrong ones do not', () => {
  const args = ['node_modules/vue-tsc/bin/vue-tsc.js', '--project', 'test/fixtures/hosts'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  assert.equal(stdout + stderr, '');
  assert.equal(status, 0);
});
