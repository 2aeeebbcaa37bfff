import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RealKeys } from '#lib/input/real-keys.js';
import { readStroke } from '#lib/keys/stroke.js';
import { keyOf, outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { CHARACTER_KEYS } from '#lib/layouts/positions.js';
import { clueOf } from '#lib/layouts/system/clues.js';
import { identifyLayout } from '#lib/layouts/system/identify.js';
import { RECORDINGS } from '../../support/node/recordings.js';
import { editions, languages } from '../../support/node/every-layout.js';

const AMERICAN = { platform: 'linux', languages: ['en-US', 'en'], pageLanguage: 'en' };

async function identify({ pressed = [], mapped = [], ...visitor }) {
  return (await identifyLayout({ pressed, mapped }, { ...AMERICAN, ...visitor }))?.id;
}

/** The presses that type a word on a layout. */
async function typing(name, word) {
  const layout = await loadLayout(name);
  return [...word].map((key) => ({ code: CHARACTER_KEYS.find((code) => keyOf(layout, code) === key), key }));
}

async function mapOf(name) {
  const layout = await loadLayout(name);
  return CHARACTER_KEYS.map((code) => ({ code, key: outputOf(layout, code).text }));
}

/** What is kept of key events, each `[type, key, code, keyCode, modifiers]`. */
function kept(events, isTrusted = true) {
  const realKeys = new RealKeys();
  for (const [, key, code, keyCode, modifiers] of events.filter(([type]) => type === 'keydown')) {
    const has = (name) => modifiers.split(/\W/).includes(name);
    const flags = { ctrlKey: has('Control'), altKey: has('Alt'), shiftKey: has('Shift'), metaKey: has('Meta') };
    const event = { key, code, keyCode, isTrusted, ...flags, getModifierState: has };
    realKeys.note(event, readStroke(event, 'linux'));
  }
  return Array.from(realKeys.strokes.values(), clueOf);
}

test('the presses recorded under each system layout give that layout, in each engine', async () => {
  const expected = { ara: 'ar', cz: 'cs', gr: 'el', il: 'he', us: 'en', 'us-dvorak': 'xkb:us(dvorak)' };
  assert.equal(RECORDINGS.length, 36);
  for (const { file, layout, presses } of RECORDINGS) {
    const events = presses.flatMap(({ events }) => events);
    assert.equal(await identify({ pressed: kept(events) }), expected[layout] ?? layout, file);
  }
});

for (const [name, words] of Object.entries({
  fr: 'merci salut azert avion quand',
  de: 'zebra qwertz größe yacht',
  ru: 'слово книга йцуке фывап',
  'xkb:us(dvorak)': 'hello world aoeui maple',
  en: 'hello qwert zebra',
})) {
  test(`a word typed on ${name} tells it`, async () => {
    for (const word of words.split(' '))
      assert.equal(await identify({ pressed: await typing(name, word) }), name, word);
  });
}

test('every language and edition is told by all of its keys, up to layouts that have the same', async () => {
  for (const layout of [...languages, ...editions]) {
    const clues = CHARACTER_KEYS.filter((code) => code !== 'Backquote').flatMap((code) =>
      [false, true].map((shift) => ({ code, shift, key: keyOf(layout, code, { shift }) })),
    );
    const pressed = clues.filter(({ key }) => key !== 'Unidentified');
    const platform = /^(windows|mac):/.exec(layout.id)?.[1] ?? 'linux';
    assert.equal(await identify({ pressed, platform, languages: [layout.lang] }), layout.id.replace('-IN', ''));
  }
});

test("a tie goes to the browser's language, then the page's, with English last", async () => {
  const pressed = await typing('de', 'hallo');
  assert.equal(await identify({ pressed }), 'en');
  assert.equal(await identify({ pressed, pageLanguage: 'de' }), 'de');
  assert.equal(await identify({ pressed, languages: ['de-AT'] }), 'de');
  assert.equal(await identify({ pressed, languages: ['sv'], pageLanguage: 'de' }), 'sv');
  assert.equal(await identify({ pressed, languages: ['ru'], pageLanguage: 'fr' }), 'en');
  assert.equal(await identify({ pressed: await typing('ru', 'слово'), languages: ['en', 'uk'] }), 'uk');
});

test('a switch of layout is followed, both ways', async () => {
  const pressed = [];
  for (const [name, word] of [
    ['fr', 'salut'],
    ['ru', 'слово'],
    ['en', 'quick'],
    ['de', 'zebra'],
    ['en', 'lazy'],
  ]) {
    pressed.push(...(await typing(name, word)));
    assert.equal(await identify({ pressed }), name);
  }
});

test("the visitor's platform has its edition, unless the keys are not that edition's", async () => {
  const pressed = await typing('fr', 'salut');
  assert.equal(await identify({ pressed, platform: 'windows' }), 'windows:fr');
  assert.equal(await identify({ pressed, platform: 'mac' }), 'mac:fr');
  assert.equal(await identify({ pressed: await typing('ru', 'это.'), platform: 'mac' }), 'ru');
  assert.equal(await identify({ pressed: await typing('uk', 'їжак'), platform: 'windows' }), 'uk');
});

test('the map tells a layout with no key pressed, and gives way to the keys of another script', async () => {
  for (const name of ['fr', 'de', 'en-GB', 'es', 'ru', 'xkb:us(dvorak)']) {
    assert.equal(await identify({ mapped: await mapOf(name), pageLanguage: 'ru' }), name);
  }
  const mapped = await mapOf('en');
  assert.equal(await identify({ mapped, pageLanguage: 'fr' }), 'en');
  assert.equal(await identify({ mapped, pageLanguage: 'ru' }), undefined);
  assert.equal(await identify({ mapped, pressed: await typing('ru', 'да') }), 'ru');
  assert.equal(await identify({ mapped: await mapOf('de'), pressed: await typing('de', 'hallo') }), 'de');
});

test('an accented letter, or a key that no layout has, misleads nothing', async () => {
  const odd = [
    { code: 'KeyE', key: 'ê' },
    { code: 'KeyQ', key: '🙂' },
    { code: '', key: 'q' },
  ];
  assert.equal(await identify({ pressed: [...(await typing('fr', 'salut')), ...odd] }), 'fr');
  assert.equal(await identify({ pressed: odd.slice(1, 2) }), undefined);
  assert.equal(await identify({}), undefined);
});

test('chords, Caps Lock digits, an input method and scripted events are not kept, and no key twice', () => {
  const letter = ['keydown', 'a', 'KeyQ', 65, ''];
  const useless = [
    ['keydown', 'd', 'KeyD', 68, 'Control'],
    ['keydown', '@', 'KeyQ', 81, 'AltGraph'],
    ['keydown', '1', 'Digit1', 49, 'CapsLock'],
    ['keydown', 'a', 'KeyA', 229, ''],
    ['keydown', 'Enter', 'Enter', 13, ''],
  ];
  assert.deepEqual(kept([letter, ...useless, letter]), [{ code: 'KeyQ', key: 'a', shift: false }]);
  assert.deepEqual(kept([letter], false), []);
});
