import assert from 'node:assert/strict';
import { test } from 'node:test';
import { accentsOf } from '#lib/keys/dead-accents.js';
import { readStroke } from '#lib/keys/stroke.js';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';

function accents(event, evidence, platform = 'linux') {
  const stroke = readStroke({ key: 'Dead', ...event }, platform);
  return accentsOf(stroke, platform, { mapped: [], pressed: [], languages: ['en-US'], ...evidence }).join('');
}

const CODES = 'Backquote Digit6 Minus Equal KeyQ KeyY BracketLeft BracketRight Semicolon Quote Backslash Slash'.split(
  ' ',
);
const ACCENTS = [...'`´^~¨'];

for (const tag of [
  'de',
  'de-CH',
  'fr',
  'fr-BE',
  'fr-CA',
  'es',
  'es-MX',
  'pt-PT',
  'pt-BR',
  'sv',
  'fi',
  'da',
  'nb',
  'cs',
  'is',
  'el',
]) {
  test(`with the map of ${tag}, each dead key has the accent that xkb gives it`, async () => {
    const layout = await loadLayout(tag);
    const mapped = CODES.map((code) => [code, outputOf(layout, code).text]);
    const keys = CODES.flatMap((code) =>
      [false, true].map((shift) => ({ code, shift, ...outputOf(layout, code, { shift }) })),
    );
    const dead = keys.filter(({ dead, text }) => dead && ACCENTS.includes(text));
    assert.ok(dead.length > 0);
    for (const { code, shift, text } of dead) {
      assert.equal(accents({ code, shiftKey: shift }, { mapped }), text, `${code}, shift: ${shift}`);
    }
  });
}

test('a map of an unknown layout gives no accent', () => {
  assert.equal(accents({ code: 'Backquote' }, { mapped: [['Semicolon', 'č']] }), '');
});

test("with no map, the browser's language orders a key's accents, and the keys pressed so far choose", () => {
  const key = { code: 'Backquote' };
  const german = ['KeyY', 'z'];
  assert.equal(accents(key), '`^');
  assert.equal(accents(key, { languages: ['de-AT', 'en'] }), '^`');
  assert.equal(accents(key, { pressed: [german] }), '^');
  assert.equal(accents(key, { pressed: [german, ['KeyQ', 'й']] }), '^');
  assert.equal(accents(key, { pressed: [german, ['Semicolon', ';']] }), '`');
});

test('AltGr and Option choose an accent, and Alt elsewhere has none', () => {
  assert.equal(accents({ code: 'BracketRight', getModifierState: (name) => name === 'AltGraph' }), '~');
  assert.equal(accents({ code: 'KeyN', altKey: true }, {}, 'mac'), '~');
  assert.equal(accents({ code: 'Backquote', altKey: true }), '');
});
