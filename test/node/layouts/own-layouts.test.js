import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { arrange } from '#lib/layouts/geometry.js';
import { keyOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadNames } from '#lib/layouts/names.js';
import { assertNoOverlap } from '../../support/node/overlap.js';
import { fc } from '../../support/node/properties.js';

// Every later release must open this file as it is: add another for a new version.
const version1 = readFileSync(new URL('fixtures/layout-v1.json', import.meta.url), 'utf8');
const urlOf = (text, encoding) => `data:application/json;base64,${Buffer.from(text, encoding).toString('base64')}`;

test('a version 1 file types, sits and is named as written', async () => {
  const layout = await loadLayout(urlOf(version1));
  const typed = (level) =>
    ['Backquote', 'Digit1', 'Digit8', 'KeyA', 'Thanks', 'KeyZ'].map((code) => keyOf(layout, code, level)).join(' ');
  assert.equal(typed({}), 'ё 1 8 ф спасибо z');
  assert.equal(typed({ shift: true }), 'Ё ! 8 Ф спасибо Z');
  assert.equal(typed({ capsLock: true }), 'Ё 1 8 Ф спасибо Z');
  assert.equal(typed({ shift: true, altGr: true }), 'Ё ! ∞ Ф спасибо Z');

  const places = arrange(layout).caps.map(({ code, label = code, x, y }) => `${label}@${x},${y}`);
  assert.equal(places.slice(3).join(' '), 'Ввод@3,0 Ф@0.5,1 🙏@1.5,1 KeyZ@4.5,1 Shift@0,2 Space@2.25,2 AltGr@4.25,2');

  const names = await loadNames(layout);
  assert.deepEqual(names.ofKey('Digit1', { shift: true }), { name: 'восклицание', lang: 'ru' });
  assert.equal(names.ofKey('Digit8', { altGr: true }).name, 'рублик');
  assert.equal(names.ofKey('Backquote', { shift: true }).name, 'буква ё');
  assert.equal(names.ofKey('Enter').name, 'ввод');
});

test('an object, bare rows and a UTF-16 file are the same layout', async () => {
  const file = JSON.parse(version1);
  const expected = await loadLayout(file);
  for (const source of [file.rows, { rows: file.rows }, urlOf(`\ufeff${version1}`, 'utf16le')]) {
    const { keys, rows } = await loadLayout(source);
    assert.deepEqual({ keys, rows }, { keys: expected.keys, rows: expected.rows });
  }
});

test("fields of the user's own, numbers and any letter case in a code are accepted", async () => {
  const layout = await loadLayout([
    [{ code: 'digit1', main: 7, width: '2', note: 'x', type: 'digit', className: 'y' }],
  ]);
  assert.deepEqual([keyOf(layout, 'Digit1'), arrange(layout).width], ['7', 2]);
});

test('Shift gives the capital of a letter that was saved with a separate mark', async () => {
  const layout = await loadLayout([[{ code: 'KeyA', main: 'е\u0308' }]]);
  assert.equal(keyOf(layout, 'KeyA', { shift: true }), 'Е\u0308');
});

const typedBy = (layout, level) => arrange(layout).caps.map(({ code }) => keyOf(layout, code, level));

test('rows may be bare characters, among codes and objects', async () => {
  const layout = await loadLayout([
    ['á', 'a', 'ß', 'ch', '¿', 7, '👍🏽', 'e\u0301', 'á'],
    ['ShiftLeft', 'KeyA', { code: 'KeyB', main: 'ñ' }, ' ', 'tab', 'f1', 'end'],
  ]);
  assert.equal(typedBy(layout).join('|'), 'á|a|ß|ch|¿|7|👍🏽|é|á|Shift|a|ñ| |Tab|F1|End');
  for (const level of [{ shift: true }, { capsLock: true }]) {
    assert.equal(typedBy(layout, level).join('|'), 'Á|A|ß|ch|¿|7|👍🏽|É|Á|Shift|A|Ñ| |Tab|F1|End');
  }
});

test("a bare character has the capital of the layout's language, or else of the board's", async () => {
  const rows = [['i', 'ı', 'ʃ', 'ა', 'µ']];
  const capitalsOf = async (...source) => typedBy(await loadLayout(...source), { shift: true }).join('');
  assert.equal(await capitalsOf({ lang: 'tr', rows }), 'İIƩაµ');
  assert.equal(await capitalsOf({ lang: 'en-fonipa', rows }), 'iıʃაµ');
  assert.equal(await capitalsOf({ lang: 'en', rows }, 'tr'), 'IIƩაµ');
  assert.equal(await capitalsOf(rows, 'az'), 'İIƩაµ');
  assert.equal(await capitalsOf([['KeyI', { code: 'Quote', main: 'i' }]], 'tr'), 'Iİ');
});

const withKey = (key) => [['KeyQ'], ['KeyA', 'KeyS', key]];

for (const [source, message] of [
  [withKey({ main: 'a' }), 'row 2, key 3: "code" is missing'],
  [withKey('ShiftLef'), '"main" is missing, and "ShiftLef" is not a key'],
  [withKey('Alt'), 'To type it as text, make it the "main" of a key'],
  [withKey(''), 'row 2, key 3: "code" is missing'],
  [withKey('é'.repeat(201)), 'row 2, key 3: "main" is longer than 200 characters'],
  [withKey(null), 'row 2, key 3: a key must be an object'],
  [withKey({ code: 'KeyD', main: ['d'] }), 'row 2, key 3 ("KeyD"): "main" must be text, not a list'],
  [withKey({ code: 'KeyD', shift: 'D' }), 'unknown field "shift". Did you mean "shifted"?'],
  [withKey({ code: 'KeyD', width: 0 }), '"width" must be a number from 0.25 to 20, not 0'],
  [withKey({ code: 'KeyD', label: 'x'.repeat(201) }), '"label" is longer than 200 characters'],
  [withKey({ code: 'KeyQ', main: 'q' }), 'already used by row 1, key 1'],
  [withKey({ code: 'constructor' }), '"main" is missing'],
  [withKey({ code: '__proto__', main: 'x' }), '"code" must be a name'],
  [[{ code: 'KeyA' }], 'row 1 must be a list of keys'],
  [[Array(51).fill('Space')], 'row 1 has 51 keys; the most is 50'],
  [Array(21).fill(['Space']), '21 rows; the most is 20'],
  [[[]], 'it has no keys'],
  [{}, 'a list of rows, or an object with "rows"'],
  [{ version: 3, rows: [['KeyA']] }, 'reads versions 1 and 2, not 3'],
  [{ lang: 'not a tag', rows: [['KeyA']] }, '"lang" must be a language tag'],
  [urlOf('[\n[,]]'), 'line 2'],
  [urlOf('['.repeat(10_000)), 'nested more than'],
]) {
  test(`a wrong layout is refused: ${message}`, async () => {
    await assert.rejects(
      loadLayout(source),
      (error) => (assert.ok(error.message.includes(message), error.message), true),
    );
  });
}

test('any value is either refused with a cause or gives a sound board', async () => {
  const mostly = (usual) =>
    fc.oneof({ arbitrary: usual, weight: 30 }, { arbitrary: fc.anything({ withNullPrototype: true }), weight: 1 });
  const text = mostly(fc.string({ unit: 'binary', maxLength: 3 }));
  const size = mostly(fc.integer({ min: 1, max: 16 }).map((quarters) => quarters / 4));
  const code = mostly(
    fc.oneof(
      fc.constantFrom('KeyA', 'Enter', 'Space', 'Numpad1', 'toString'),
      fc.nat().map((n) => `K${n}`),
    ),
  );
  const key = fc.record(
    { code, main: text, label: text, shifted: text, altGr: text, mainName: text, width: size, height: size },
    { requiredKeys: ['code', 'main'] },
  );
  const rows = fc.array(mostly(fc.array(mostly(key), { maxLength: 4 })), { maxLength: 4 });
  let accepted = 0;

  const property = fc.asyncProperty(mostly(rows), async (rows) => {
    const layout = await loadLayout({ rows }).catch((error) => {
      assert.match(
        error.message,
        /^Could not read the layout: (row \d+(, key \d+.*: .*("|a key|this code)| must)|it |"rows")/s,
      );
    });
    if (!layout) return;
    accepted++;
    const board = arrange(layout);
    assertNoOverlap(board, 'own');
    const names = await loadNames(layout);
    for (const { code } of board.caps) assert.equal(typeof names.ofKey(code, { shift: true }).name, 'string');
  });
  await fc.assert(property, { numRuns: 3000 });
  assert.ok(accepted > 300, `only ${accepted} were accepted`);
});

test('a layout for simple-keyboard is refused with the page that converts it', async () => {
  const layers = { default: ['q w e {bksp}'], shift: ['Q W E {bksp}'] };
  for (const source of [layers, { layout: layers }, urlOf(JSON.stringify({ layout: layers }))]) {
    await assert.rejects(loadLayout(source), /simple-keyboard\. See docs\/migrating\.md#simple-keyboard/);
  }
});
