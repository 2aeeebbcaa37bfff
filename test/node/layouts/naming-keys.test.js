import assert from 'node:assert/strict';
import { test } from 'node:test';
import { english } from '#lib/layouts/english.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { Names, loadNames } from '#lib/layouts/names.js';
import { LEVELS, PLATFORMS, SHAPES, layouts, arrangeAny } from '../../support/node/every-layout.js';

const namesOf = async (id) => loadNames(await loadLayout(id));

test('English names need no download', () => {
  const names = new Names(english);
  const nameOf = (...press) => names.ofKey(...press).name;
  assert.equal(nameOf('Backquote', { shift: true }), 'tilde');
  assert.equal(nameOf('ShiftLeft'), 'left shift');
  assert.equal(nameOf('MetaRight', {}, 'mac'), 'right command');
  assert.equal(nameOf('AltLeft', {}, 'mac'), 'left option');
  assert.equal(nameOf('ArrowUp'), 'up arrow');
  assert.equal(nameOf('Numpad9'), 'page up');
  assert.equal(nameOf('F11'), 'F11');
});

test("a name is in the layout's language, or else says that it is English", async () => {
  for (const [id, code, level, name, lang] of [
    ['ru', 'Digit1', { shift: true }, 'восклицательный знак', 'ru'],
    ['ru', 'KeyM', { shift: true }, 'мягкий знак', 'ru'],
    ['ru', 'KeyD', {}, 'в', 'ru'],
    ['xkb:ru(phonetic)', 'ShiftLeft', {}, 'левый шифт', 'ru'],
    ['ar', 'KeyQ', { shift: true }, 'فتحة', 'ar'],
    ['de', 'Digit1', { shift: true }, 'Ausrufezeichen', 'de'],
    ['de', 'AltRight', {}, 'alt gr', 'en'],
    ['xkb:us(intl)', 'Quote', {}, 'acute accent', 'en'],
  ]) {
    assert.deepEqual((await namesOf(id)).ofKey(code, level), { name, lang });
  }
});

for (const id of ['ru', 'ar']) {
  test(`no cap of any ${id} board falls back to English`, async () => {
    const layout = await loadLayout(id);
    const names = await loadNames(layout);
    const boards = [
      ...SHAPES.map((shape) => ({ shape, size: 'full' })),
      ...[0, 1, 2].map((page) => ({ size: 'phone', page })),
    ];
    for (const platform of PLATFORMS) {
      for (const { code, text } of boards.flatMap((board) => arrangeAny(layout, { ...board, platform }).caps)) {
        for (const level of [...LEVELS, { numLock: true }]) {
          assert.equal((text ? names.ofText(text) : names.ofKey(code, level, platform)).lang, id, text ?? code);
        }
      }
    }
  });
}

test('every symbol and mark of every layout has a name in words', async () => {
  for (const layout of layouts) {
    const names = await loadNames(layout);
    const texts = Object.keys(layout.keys).flatMap((code) =>
      LEVELS.map((level) => outputOf(layout, code, level)?.text),
    );
    const unnamed = texts.filter((text) => /^[\p{P}\p{S}\p{M}]$/u.test(text) && names.ofText(text).name === text);
    assert.deepEqual(unnamed, [], layout.id);
  }
});
