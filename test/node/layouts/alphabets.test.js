import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { planNext } from '#lib/typing/plan.js';
import { editions, languages } from '../../support/node/every-layout.js';

const ALPHABETS = JSON.parse(readFileSync(new URL('../../fixtures/alphabets/alphabets.json', import.meta.url)));

/** Azerbaijani dropped й for ј, Thai no longer writes the yamakkan, and Cherokee keyboards leave out Ꮐ. */
const OBSOLETE = { 'az-Cyrl': 'й', chr: 'Ꮐ', th: '\u0e4e' };

function types(layout, text) {
  const plan = planNext(layout, text);
  return !text || (!!plan && types(layout, text.slice(plan.text.length)));
}

function missingFrom(layout) {
  // Cherokee is written in what Unicode calls its capitals.
  const letters = layout.lang === 'chr' ? ALPHABETS.chr.toUpperCase() : ALPHABETS[layout.lang];
  const isTyped = (letter) => types(layout, letter) || types(layout, letter.normalize('NFD'));
  return letters.split(' ').filter((letter) => letter !== OBSOLETE[layout.lang] && !isTyped(letter));
}

const withAlphabet = (layouts) => layouts.filter(({ lang }) => lang in ALPHABETS);

test("every language's layout types its alphabet", () => {
  assert.equal(withAlphabet(languages).length, 107);
  for (const layout of withAlphabet(languages)) assert.deepEqual(missingFrom(layout), [], layout.id);
});

test("the letters a to z of a language's alphabet need no AltGr", () => {
  for (const layout of withAlphabet(languages)) {
    const letters = ALPHABETS[layout.lang].split(' ').filter((letter) => /^[a-z]$/.test(letter));
    const hidden = letters.filter((letter) => planNext(layout, letter).presses.some(({ altGr }) => altGr));
    assert.deepEqual(hidden, [], layout.id);
  }
});

test('an edition lacks only the letters that its system does', () => {
  const missing = withAlphabet(editions).map((layout) => [layout.id, missingFrom(layout).join(' ')]);
  assert.deepEqual(Object.fromEntries(missing.filter(([, letters]) => letters)), {
    'mac:nl': 'íj\u0301',
    'windows:fi': 'š ž',
    'windows:fr': 'æ œ',
    'windows:fr-BE': 'æ œ',
    'windows:it': 'ó',
    'windows:nl': 'íj\u0301',
    'windows:nl-BE': 'íj\u0301',
  });
});
