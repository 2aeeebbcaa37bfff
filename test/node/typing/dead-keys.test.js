import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLayout } from '#lib/layouts/load.js';
import { deadKeysOf } from '#lib/typing/methods/dead-keys/index.js';

for (const [id, second, outcome] of [
  ['windows:fr', '^', { state: '', commit: '^^' }],
  ['windows:fr', '¨', { state: '', commit: '^¨' }],
  ['mac:fr', '¨', { state: '¨', commit: '^' }],
  ['fr', '^', { state: '', commit: '^' }],
]) {
  test(`on ${id}, a dead ^ and then a dead ${second} type ${outcome.commit}`, async () => {
    const deadKeys = deadKeysOf(await loadLayout(id));
    assert.deepEqual(deadKeys.key('^', { code: 'BracketLeft', key: 'Dead', text: second }), outcome);
  });
}
