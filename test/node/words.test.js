import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { format } from '#lib/keys/format.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadNames } from '#lib/layouts/names.js';
import { directionOf, downloadWords, wordsTagOf } from '#lib/words/languages.js';
import { fill } from '#lib/words/words.js';

const modulesIn = (folder) =>
  readdirSync(new URL(`../../src/words/${folder}/`, import.meta.url)).map((file) => file.replace('.ts', ''));
const slotsOf = (phrase) => (phrase.match(/{\w+}/g) ?? []).sort();

const TAGS = modulesIn('languages');
const sections = await Promise.all(modulesIn('english').map((name) => import(`#lib/words/english/${name}.js`)));
const ENGLISH = Object.assign({}, ...sections.flatMap(Object.values));
const GERMAN = await downloadWords('de');

test('no two sections have a word of one name', () => {
  assert.equal(sections.flatMap(Object.values).flatMap(Object.keys).length, Object.keys(ENGLISH).length);
});

for (const tag of TAGS) {
  test(`${tag} has every word, with the slots that English has`, async () => {
    assert.equal(wordsTagOf(tag), tag);
    const words = await downloadWords(tag);
    assert.deepEqual(Object.keys(words).sort(), Object.keys(GERMAN).sort());
    for (const [name, english] of Object.entries({ ...ENGLISH, leftKey: '{name}', rightKey: '{name}' })) {
      assert.deepEqual(slotsOf(words[name]), slotsOf(english), name);
      const isPhrase = /\w \w/.test(english);
      if (isPhrase) assert.notEqual(words[name], english, name);
    }
    const isRightToLeft = /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(words.title);
    assert.equal(directionOf(tag), isRightToLeft ? 'rtl' : 'ltr');
  });
}

test('a lang falls back from region and script to a language, and then to English', () => {
  const expected = {
    'de-AT': 'de',
    ' pt_BR': 'pt',
    'fr_FR.UTF-8': 'fr',
    iw: 'he',
    zh: 'zh-Hans',
    zh_CN: 'zh-Hans',
    'zh-Hans-HK': 'zh-Hans',
    'ZH-tw': 'zh-Hant',
    yue: 'zh-Hant',
    fi: 'en',
    constructor: 'en',
    '../de': 'en',
    '': 'en',
  };
  for (const [lang, tag] of Object.entries(expected)) assert.equal(wordsTagOf(lang), tag, lang);
});

test('a value is put in as text, and an unknown slot stays', () => {
  assert.equal(fill('{name} {keys} {toString}', { name: '{keys} $&', keys: 0 }), '{keys} $& 0 {toString}');
});

test('format names keys as a language prints them, and only when it is given one', () => {
  const keys = 'mod+shift+delete, escape';
  const inLanguage = (lang, options) => format(keys, { platform: 'windows', lang, ...options });
  assert.equal(inLanguage('de'), 'Strg+Umschalt+Entf, Esc');
  assert.equal(inLanguage('fr_CA'), 'Ctrl+Maj+Suppr, Échap');
  assert.equal(inLanguage('es-MX'), 'Ctrl+Mayús+Supr, Esc');
  assert.equal(inLanguage('fr', { platform: 'mac' }), '⇧⌘⌦, Échap');
  assert.equal(inLanguage('de', { style: 'aria' }), 'Control+Shift+Delete Escape');
  for (const lang of [undefined, '', 'ru', 'de-CH', 'constructor'])
    assert.equal(inLanguage(lang), 'Ctrl+Shift+Delete, Esc', lang);
});

test("a key is named in its layout's language, or else in the page's", async () => {
  const namesOn = async (layout) =>
    (await loadNames(await loadLayout(layout))).withWords({ words: GERMAN, lang: 'de' });
  const french = await namesOn('fr');
  assert.deepEqual(french.ofKey('ControlLeft'), { name: 'Steuerung links', lang: 'de' });
  assert.deepEqual(french.ofKey('MetaRight', {}, 'mac'), { name: 'Command rechts', lang: 'de' });
  assert.deepEqual(french.ofKey('ArrowLeft'), { name: 'Pfeil nach links', lang: 'de' });
  assert.deepEqual(french.ofKey('Space'), { name: 'Leertaste', lang: 'de' });
  assert.deepEqual(french.ofText(','), { name: 'virgule', lang: 'fr' });
  assert.deepEqual((await namesOn('ru')).ofKey('Space'), { name: 'пробел', lang: 'ru' });
});
