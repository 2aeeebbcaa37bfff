import assert from 'node:assert/strict';
import { test } from 'node:test';

test('the testing helpers can be imported where there is no DOM', async () => {
  assert.deepEqual(Object.keys(await import('#lib/entries/testing.js')), ['press', 'type']);
});
