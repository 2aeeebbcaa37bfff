import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelOf } from '#lib/layouts/labels.js';
import { composeDead, keyOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';

for (const [id, press, expected] of [
  ['windows:de', 'altGr+KeyQ', '@'],
  ['windows:de', 'altGr+KeyA', 'Unidentified'],
  ['windows:de', 'Backquote', 'Dead'],
  ['windows:de', 'altGr+BracketRight', '~'],
  ['windows:de', 'numLock+NumpadDecimal', ','],
  ['windows:fr', 'altGr+Digit2', 'Dead'],
  ['windows:fr', 'altGr+Digit9', '^'],
  ['windows:en', 'AltRight', 'Alt'],
  ['windows:pt-BR', 'IntlRo', '/'],
  ['mac:de', 'altGr+KeyL', '@'],
  ['mac:de', 'altGr+KeyN', 'Dead'],
  ['mac:de', 'IntlBackslash', '<'],
  ['mac:fr', 'Backquote', '@'],
  ['mac:fr', 'Slash', '='],
  ['mac:en', 'Backquote', '`'],
  ['mac:en', 'shift+altGr+Digit2', '€'],
  ['mac:ru', 'Backslash', 'ё'],
]) {
  test(`${press} on ${id} is ${expected}`, async () => {
    const [code, ...modifiers] = press.split('+').reverse();
    const level = Object.fromEntries(modifiers.map((modifier) => [modifier, true]));
    assert.equal(keyOf(await loadLayout(id), code, level), expected);
  });
}

for (const [id, accent, text, expected] of [
  ['windows:fr', '^', 'E', 'Ê'],
  ['windows:de', '´', ' ', '´'],
  ['windows:nl', "'", 'c', 'ç'],
  ['windows:nl', "'", 's', undefined],
  ['windows:cs', 'ˇ', 'r', 'ř'],
  ['windows:pl', '~', 'l', 'ł'],
  ['mac:en', '˜', 'n', 'ñ'],
]) {
  test(`${accent} then "${text}" on ${id} gives ${expected}`, async () => {
    assert.equal(composeDead(await loadLayout(id), accent, text), expected);
  });
}

test("an edition's tag is taken as any tag, and a language with no edition has its usual layout", async () => {
  const cases = {
    ' Windows: de_AT ': 'windows:de',
    'windows:es-MX': 'windows:es-419',
    'windows:en_IN': 'windows:en-IN',
    'MAC:pt': 'mac:pt-BR',
    'mac:Dvorak': 'mac:dvorak',
    'windows:uk': 'uk',
    'mac:ja+kanji': 'ja+kanji',
  };
  for (const [name, id] of Object.entries(cases)) assert.equal((await loadLayout(name)).id, id, name);
});

test('an edition of no known language is refused by name', async () => {
  for (const name of ['windows:', 'mac:zz', 'mac:constructor', 'mac:../fr', 'mac:windows:fr', 'linux:fr']) {
    await assert.rejects(loadLayout(name), ({ message }) => message.startsWith(`Unknown layout "${name}"`));
  }
});

test("a Mac's edition has Option in place of AltGr", async () => {
  assert.equal(labelOf(await loadLayout('mac:de'), 'AltRight', 'mac'), '⌥');
});
