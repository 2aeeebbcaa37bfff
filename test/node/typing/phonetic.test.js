import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { METHOD_LAYOUTS } from '#lib/layouts/method-layouts.js';
import { TABLES, create } from '#lib/typing/methods/phonetic/index.js';
import { ALPHABETS, WORDS } from '../../support/node/phonetic-words.js';
import { typeWith } from '../../support/node/methods.js';
import { fc } from '../../support/node/properties.js';

const layouts = METHOD_LAYOUTS.filter(({ method }) => method === 'phonetic');
const methods = {};
for (const layout of layouts) [methods[layout.lang]] = await create(layout);

const type = (lang, keys) => typeWith(methods[lang], keys).join('');
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const LATIN = ASCII.filter((key) => /[a-z]/i.test(key));

/** The keys for a text as a lesson finds them. What the method does not spell is typed as it is. */
function spellAll(lang, text) {
  if (!text) return '';
  const spelling = methods[lang].spell(text) ?? { text: text[0], keys: text[0] };
  return spelling.keys + spellAll(lang, text.slice(spelling.text.length));
}

test('every phonetic layout has a table, and every table a layout', () => {
  assert.deepEqual(
    layouts.map(({ lang }) => lang),
    Object.keys(TABLES),
  );
});

for (const { lang } of layouts) {
  describe(lang, () => {
    test('types words', () => {
      for (const [keys, text] of Object.entries(WORDS[lang])) assert.equal(type(lang, keys), text.normalize(), keys);
    });

    test('spells them for a lesson', () => {
      for (const written of Object.values(WORDS[lang])) {
        const text = written.normalize();
        const keys = spellAll(lang, text);
        assert.equal(type(lang, keys), text, keys);
        assert.match(keys, /^[ -~]+$/);
      }
    });

    test('reaches every letter and its capital from US keys', () => {
      const consonant = type(lang, 'k_').replace(/\p{M}|_/gu, '');
      const hasCapital = (letter) => /\p{CWT}/u.test(letter) && letter.toUpperCase().length === 1;
      const capitals = ALPHABETS[lang].filter(hasCapital).map((letter) => letter.toUpperCase());
      const missed = [...ALPHABETS[lang], ...capitals].filter((letter) => {
        const words = [letter, consonant + letter, letter + consonant].map((word) => word.normalize());
        return !words.some(
          (word) => /^[!-~]+$/.test(spellAll(lang, word)) && type(lang, spellAll(lang, word)) === word,
        );
      });
      assert.deepEqual(missed, []);
    });

    test('leaves no Latin letter in a word', () => {
      const words = fc.string({ unit: fc.constantFrom(...LATIN), maxLength: 8 });
      fc.assert(
        fc.property(words, (keys) => !/[a-z]/i.test(type(lang, keys))),
        { numRuns: 500 },
      );
    });

    test('shows something for any keys, and Backspace takes it all away again', () => {
      const method = methods[lang];
      const runs = fc.string({ unit: fc.constantFrom(...ASCII, ...LATIN, '_', "'", 'é', '😀'), minLength: 1 });
      const property = fc.property(runs, (keys) => {
        assert.notEqual(type(lang, keys), '');
        const [finished, pending] = typeWith(method, keys);
        let typed = keys;
        for (let left = pending.length; typeWith(method, typed)[1]; left--) {
          assert.ok(left >= -1, 'Backspace is stuck');
          typed += '⌫';
        }
        assert.equal(type(lang, typed), finished);
      });
      fc.assert(property, { numRuns: 300 });
    });
  });
}

test('Backspace takes the last letter, however many keys it took', () => {
  assert.equal(type('ru', 'borshh⌫'), 'бор');
  assert.equal(type('ru', 'sh⌫h'), 'х');
  assert.equal(type('ru', 's_⌫h'), 'ш');
  assert.equal(type('el', 'osa⌫'), 'ος');
  assert.equal(type('hi', 'namaste⌫'), 'नमस्त');
  assert.equal(type('hi', 'kama⌫'), 'क');
  assert.equal(type('am', 'selam⌫⌫'), 'ሰ');
});

test('Backspace brings out no sign that was silent before the letter', () => {
  assert.equal(type('ru', 's_h⌫'), 'с');
  assert.equal(type('am', "r'e⌫"), 'ር');
  assert.equal(type('am', "O_R'J'f⌫⌫⌫"), 'ኦ');
});

test('a run of any length loses nothing, and only its end stays pending', () => {
  for (const [lang, keys, text] of [
    ['ru', 'shhuka', 'щука'],
    ['hi', 'namaste', 'नमस्ते'],
    ['el', 'sa', 'σα'],
  ]) {
    const [finished, pending] = typeWith(methods[lang], keys.repeat(100));
    assert.equal(finished + pending, text.repeat(100));
    assert.ok(pending.length < 100);
  }
});

test('a cap shows what its key would give now', () => {
  const legends = (lang, state, keys) => [...keys].map((key) => methods[lang].legend(state, key) ?? '-').join(' ');
  assert.equal(legends('ru', '', "hH'1_"), 'х Х - - -');
  assert.equal(legends('ru', 's', "h'_"), 'ш ь -');
  assert.equal(legends('hi', '', 'aik'), 'अ इ क');
  assert.equal(legends('hi', 'k', 'aiht'), 'क ि ख त');
  assert.equal(legends('am', 'l', 'eum'), 'ለ ሉ ም');
  assert.equal(legends('el', 'o', 's'), 'σ');
});

test('a lesson spells a word as its scheme does', () => {
  assert.equal(spellAll('hi', 'संत कई.'), 'saMt kaI.');
  assert.equal(spellAll('ml', 'അവൾ'), 'avaL');
  assert.equal(spellAll('ru', 'Щука, съешь'), "Shhuka, s''esh'");
});
