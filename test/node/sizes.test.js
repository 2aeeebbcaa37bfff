import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ourSizes } from '../../scripts/bench/sizes.mjs';

/** In kB, gzipped. What `auto.js` downloads is held by `test/pages/hosts/download-sizes.test.js`. */
const LIMITS = { 'dist/hotkey-listener.js': 27, 'dist/keyboard-elements.js': 88, 'isHotkey alone': 5.8 };

for (const [name, size] of Object.entries(await ourSizes())) {
  test(`${name} is under ${LIMITS[name]} kB`, () => assert.ok(size < LIMITS[name], `It is ${size} kB.`));
}
