// Makes the spellings that people take for the same into one.
import { FINALS } from '../../../typing/methods/hangul/jamo.js';
import { toHiragana } from '../../../typing/methods/kana/katakana.js';

/** Accents, the ʻ of oʻ, Hebrew points and Arabic vowel signs. In other scripts a mark is part of the spelling. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640\u02b9-\u02bf]/g;

/** A letter, and then what it stands for. Unicode doesn't take these apart. */
const LATIN = 'ßss æae œoe þth øo łl đd ðd ħh ŧt ıi ĸk ŋn əe ǝe ɛe ɔo ɓb ɗd ɖd ƒf ǥg ɣg ɨi ƙk ɲn ʉu ʋv ƴy ʒz';
const OTHER_LETTERS = 'ςσ ىي یي کك ةه ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ';
const FIRST_FINAL = 0x11a8;

const listOf = (text: string): string[] => text.normalize('NFKD').split(' ');

const STAND_INS = new Map([
  ...listOf(`${LATIN} ${OTHER_LETTERS}`).map((pair) => [pair[0]!, pair.slice(1)] as const),
  // Until a Korean word is finished, what ends a syllable may be the start of the next one.
  ...listOf(FINALS.join(' ').trim()).map((typed, index) => [String.fromCharCode(FIRST_FINAL + index), typed] as const),
]);

/** In lower case, without accents, and with Korean as the letters that are typed. */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(OPTIONAL_MARKS, '');
  return toHiragana(bare).replace(/[^ -~]/g, (letter) => STAND_INS.get(letter) ?? letter);
}

/** Folded, without the punctuation between them. */
export const wordsOf = (text: string): string[] => fold(text).match(/[^\s\p{P}]+/gu) ?? [];
