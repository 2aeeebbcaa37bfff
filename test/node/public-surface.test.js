// No script rewrites the list: a released name is kept for good, so a line is added but never removed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { publicSurface } from '../../scripts/lib/public-surface.mjs';

const promised = readFileSync(new URL('../fixtures/public-surface.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/);
const actual = publicSurface();
const missingFrom = (list, names) => names.filter((name) => !list.includes(name));

test('no public name has gone', () => assert.deepEqual(missingFrom(actual, promised), []));

test('every public name is listed in test/fixtures/public-surface.txt', () =>
  assert.deepEqual(missingFrom(promised, actual), []));
