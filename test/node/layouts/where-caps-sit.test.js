import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadLayout } from '#lib/layouts/load.js';
import { assertNoOverlap } from '../../support/node/overlap.js';
import { PLATFORMS, SHAPES, SIZES, layouts, arrangeAny } from '../../support/node/every-layout.js';

const [en, de, ko, ja, br] = await Promise.all(['en', 'de', 'ko', 'ja', 'pt-BR'].map(loadLayout));
const capOf = (layout, code, options) => arrangeAny(layout, options).caps.find((cap) => cap.code === code);
const everyBoard = SHAPES.flatMap((shape) =>
  SIZES.flatMap((size) => PLATFORMS.map((platform) => ({ shape, size, platform }))),
);

test('no caps overlap, in any shape, size or platform', () => {
  for (const layout of [en, de, ko, ja, br]) {
    for (const options of everyBoard)
      assertNoOverlap(arrangeAny(layout, options), JSON.stringify([layout.id, options]));
  }
});

test('the main block has no hole and no cap under one unit', () => {
  for (const layout of [en, de, ko, ja, br]) {
    for (const options of everyBoard.filter(({ size }) => size === 'compact')) {
      const { caps, width, height } = arrangeAny(layout, options);
      const area = caps.reduce((sum, cap) => sum + cap.width * cap.height - (cap.notch ?? 0), 0);
      assert.equal(area, width * height);
      assert.ok(caps.every((cap) => cap.width >= 1));
    }
  }
});

test('every layout arranges in its own shape', () => {
  for (const layout of layouts) assertNoOverlap(arrangeAny(layout), layout.id);
  assert.deepEqual(
    [en, de, ja, br].map(({ shape }) => shape),
    ['ansi', 'iso', 'jis', 'abnt'],
  );
});

test('boards have as many keys as real ones', () => {
  const count = (layout, size) => arrangeAny(layout, { size }).caps.length;
  assert.deepEqual([count(en, 'compact'), count(en, 'tkl'), count(en, 'full'), count(de, 'full')], [61, 87, 104, 105]);
});

test("a shape's extra keys are there only if the layout has something on them", () => {
  const extras = (layout, shape) =>
    arrangeAny(layout, { shape }).caps.flatMap(({ code }) => (code.startsWith('Intl') ? code : []));
  assert.deepEqual([extras(de, 'jis'), extras(de, 'abnt')], [[], ['IntlBackslash']]);
  assert.deepEqual(extras(ja, 'jis'), ['IntlYen', 'IntlRo']);
  assert.deepEqual(extras(br, 'abnt'), ['IntlBackslash', 'IntlRo']);
});

test('an ISO Enter is one L-shaped key', () => {
  const enter = { code: 'Enter', label: 'Enter', x: 13.5, y: 1, width: 1.5, height: 2, notch: 0.25 };
  assert.deepEqual(capOf(de, 'Enter'), enter);
});

test("the bottom row is the platform's", () => {
  const labels = (layout, platform) =>
    arrangeAny(layout, { platform })
      .caps.flatMap(({ y, label = '_' }) => (y === 4 ? label : []))
      .join(' ');
  assert.equal(labels(en, 'windows'), 'Ctrl Win Alt _ Alt Win Menu Ctrl');
  assert.equal(labels(de, 'linux'), 'Ctrl Super Alt _ AltGr Super Menu Ctrl');
  assert.equal(labels(en, 'mac'), '⌃ ⌥ ⌘ _ ⌘ ⌥ ⌃');
});

test('Korean and Japanese have their mode key wherever there are letters', () => {
  for (const options of everyBoard.filter(({ size }) => size !== 'numpad')) {
    assert.ok(capOf(ko, 'Lang1', options));
    assert.ok(capOf(ja, 'KanaMode', options));
  }
});

test('a number pad on its own can correct a mistake', () => {
  assert.ok(capOf(en, 'Backspace', { size: 'numpad' }));
});

test('an unknown shape or size gives the default board', () => {
  assert.deepEqual(arrangeAny(de, { shape: 'constructor', size: 'huge' }), arrangeAny(de));
});
