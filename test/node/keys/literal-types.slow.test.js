import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('a misspelt literal fails to compile, and all else compiles', () => {
  const options = '--ignoreConfig --noEmit --strict --module nodenext --target es2023 --lib es2023,dom'.split(' ');
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', ...options, 'test/fixtures/types/shortcuts.ts'],
    { encoding: 'utf8' },
  );
  assert.equal(stdout, '');
  assert.equal(status, 0);
});
