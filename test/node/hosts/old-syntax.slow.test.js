import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { OLDEST, OLDEST_FOR_SHORTCUTS, targetsOf } from '../../../scripts/lib/oldest-browsers.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';

const DIST = join(ROOT, 'dist');
const bundles = readdirSync(DIST, { recursive: true }).filter((path) => /^(?!lib\b|layouts\b).*\.js$/.test(path));

/** Whether esbuild finds nothing to rewrite for these browsers. */
function isUnderstood(code, browsers) {
  // esbuild counts `\p{…}` as known only to browsers that have the latest Unicode.
  const supported = { 'regexp-unicode-property-escapes': true };
  const forTarget = (target) => transformSync(code, { target, supported }).code;
  return forTarget(targetsOf(browsers)) === forTarget('esnext');
}

const refusedAmong = (paths, browsers) =>
  paths.filter((path) => !isUnderstood(readFileSync(join(DIST, path), 'utf8'), browsers));

test('a static block and a lookbehind count as too new for Safari 15.4', () => {
  assert.equal(isUnderstood('class A { static { f() } }', OLDEST_FOR_SHORTCUTS), false);
  assert.equal(isUnderstood('f(/(?<=a)b/)', OLDEST_FOR_SHORTCUTS), false);
});

test('the oldest browsers can parse every bundle', () => {
  assert.deepEqual(refusedAmong(bundles, OLDEST), []);
});

test('Safari 15.4 can parse the files that shortcuts need', () => {
  const forShortcuts =
    /^(auto|hotkey-listener)\.js$|shortcuts-alone|\b(shortcuts|keys|keymaps|dialogs|stimulus)\d*\.js$/;
  const paths = bundles.filter((path) => forShortcuts.test(path));
  assert.ok(paths.length > 6, paths.join());
  assert.deepEqual(refusedAmong(paths, OLDEST_FOR_SHORTCUTS), []);
});
