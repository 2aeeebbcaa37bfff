import assert from 'node:assert/strict';
import { test } from 'node:test';
import { disassemble } from 'es-hangul';
import { hangul } from '#lib/typing/methods/hangul/index.js';
import { typeWith } from '../../support/node/methods.js';
import { fc } from '../../support/node/properties.js';

const KEYS = [...'ㅂㅃㅈㅉㄷㄸㄱㄲㅅㅆㅛㅕㅑㅐㅒㅔㅖㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡ'];

/** The text after a run of keys, in which ⌫ is Backspace. */
const type = (keys) => typeWith(hangul, keys).join('');

const runs = fc.array(fc.constantFrom(...KEYS, ' ', '1'), { maxLength: 30, size: 'max' });

test('any run of keys gives a text that has just those letters, in order', () => {
  const keepsLetters = (keys) => assert.equal(disassemble(type(keys)), keys.join(''));
  fc.assert(fc.property(runs, keepsLetters), { numRuns: 3000 });
});

test('after any run of keys, Backspace takes just the last letter', () => {
  const takesOne = (keys, last) => assert.equal(disassemble(type([...keys, last, '⌫'])), keys.join(''));
  fc.assert(fc.property(runs, fc.constantFrom(...KEYS), takesOne), { numRuns: 3000 });
});

test('every syllable comes of its letters, and stays whole before the next', () => {
  for (let code = '가'.charCodeAt(); code <= '힣'.charCodeAt(); code++) {
    const text = `${String.fromCharCode(code)}사`;
    assert.equal(type(disassemble(text)), text);
  }
});

test('letters that make no syllable stand alone', () => {
  const cases = {
    ㅗㅏㄱㅏ: 'ㅘ가',
    ㅏㄱ: 'ㅏㄱ',
    ㄱㅅㅏ: 'ㄱ사',
    ㄱㅏㄸ: '가ㄸ',
    ㄱㅏㅏ: '가ㅏ',
    ㄷㅏㄹㄱㅏ: '달가',
    'ㅗㅏ⌫': 'ㅗ',
  };
  for (const [keys, text] of Object.entries(cases)) assert.equal(type(keys), text);
});
