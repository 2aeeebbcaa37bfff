// Makes the spellings that people take for the same into one.

/** Accents, the ʻ of oʻ, Hebrew points and Arabic vowel signs. In other scripts a mark is part of the spelling. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640\u02b9-\u02bf]/g;
const KATAKANA = /[\u30a1-\u30f6]/g;
const KATAKANA_TO_HIRAGANA = -0x60;

/** A letter, and then what it stands for. Unicode doesn't take these apart. */
const LATIN = 'ßss æae œoe þth øo łl đd ðd ħh ŧt ıi ĸk ŋn əe ǝe ɛe ɔo ɓb ɗd ɖd ƒf ǥg ɣg ɨi ƙk ɲn ʉu ʋv ƴy ʒz';
const OTHER_LETTERS = 'ςσ ىي یي کك ةه ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ';
/** What ends a Korean syllable, as it is typed. Until a word is finished, it may be the start of the next one. */
const FINALS = 'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
const FIRST_FINAL = 0x11a8;

const listOf = (text: string): string[] => text.normalize('NFKD').split(' ');

const STAND_INS = new Map([
  ...listOf(`${LATIN} ${OTHER_LETTERS}`).map((pair) => [pair[0]!, pair.slice(1)] as const),
  ...listOf(FINALS).map((typed, index) => [String.fromCharCode(FIRST_FINAL + index), typed] as const),
]);

/** In lower case, without accents, and with Korean as the letters that are typed. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/[^ -~]/g, (letter) => STAND_INS.get(letter) ?? letter);

/** Folded, without the punctuation between them. */
export const wordsOf = (text: string): string[] => fold(text).match(/[^\s\p{P}]+/gu) ?? [];
