import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ourSizes } from '../../scripts/bench/sizes.mjs';

/** In kB, gzipped: today's sizes, rounded up. They are above the goals in docs/performance.md, and may only go down. */
const CEILINGS = { 'dist/hotkey-listener.js': 24.7, 'dist/keyboard-elements.js': 56.2, 'isHotkey alone': 5.8 };

for (const [name, size] of Object.entries(await ourSizes())) {
  test(`${name} has not grown`, () => assert.ok(size <= CEILINGS[name], `${size} kB is over ${CEILINGS[name]} kB`));
}
