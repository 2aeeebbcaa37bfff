// Vietnamese spelling: the parts of a syllable, which marks it can take, and where its tone is written.

export const TONES = { acute: '\u0301', grave: '\u0300', hook: '\u0309', tilde: '\u0303', dot: '\u0323' };
const TONE = /[\u0300\u0301\u0303\u0309\u0323]/;

/** A word keeps its tone apart, since the tone moves as letters are added: hó, hoá, hoán. */
export interface Word {
  /** One character for each letter, such as ê or đ. */
  readonly letters: string;
  /** A combining mark, or empty. */
  readonly tone: string;
}

/** The runs of vowels that exist with each mark. */
const MARKED_VOWELS = {
  circumflex: 'â âu ây ê êu iê iêu ô ôi uâ uây uê uêu uô uôi uyê yê yêu'.split(' '),
  horn: 'ơ ơi ư ưa ưi ưu ươ ươi ươu'.split(' '),
  breve: ['ă', 'oă'],
};
export type VowelMark = keyof typeof MARKED_VOWELS;

/** Small letters without their marks. A stroke stays. */
const bare = (letters: string): string => letters.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

const UNMARKED_VOWELS = 'ai ao eo i ia iu oai oao oay oe oeo oo uy uya uyu y'.split(' ');
const VOWELS = new Set(['', ...UNMARKED_VOWELS, ...Object.values(MARKED_VOWELS).flat().map(bare)]);
/** With kr and a final k for place names such as Krông and Đắk Lắk, and the z of informal writing. */
const INITIAL = /^([bcdđghklmnpqrstvxz]|[cgknpt]h|ngh?|gi|qu|tr|kr|dz)?$/i;
const FINAL = /^([ckmnpt]|ch|ng|nh)?$/i;

const VOWEL = 'aăâeêioôơuưy';
/** Before another vowel, the i of gi and the u of qu belong to the initial. */
const PARTS = new RegExp(`^((?:gi|qu)(?=[${VOWEL}])|[^${VOWEL}]*)([${VOWEL}]*)(.*)$`, 'i');

function partsOf(letters: string): { initial: string; vowels: string; final: string } {
  const [, initial = '', vowels = '', final = ''] = PARTS.exec(letters)!;
  return { initial, vowels, final };
}

/** Whether the letters are a syllable, or the start of one. Other words take no marks. */
export function isSyllable(letters: string): boolean {
  const { initial, vowels, final } = partsOf(letters);
  return INITIAL.test(initial) && VOWELS.has(bare(vowels)) && FINAL.test(final);
}

export const canTakeTone = (letters: string): boolean => isSyllable(letters) && !!partsOf(letters).vowels;

const isCapital = (letter: string): boolean => letter !== letter.toLowerCase();

/** `small`, with capitals where `model` has them. */
export const inCaseOf = (model: string, small: string): string =>
  [...small].map((letter, index) => (isCapital(model.charAt(index)) ? letter.toUpperCase() : letter)).join('');

/** What a mark's key does to the letters. */
export interface Marking {
  letters: string;
  /** The mark was there already, and has been taken off. */
  isUndone: boolean;
}

/** Puts a mark on the vowels that can take it, or takes it off. With `vowel`, only on that one. */
export function toggleVowelMark(letters: string, mark: VowelMark, vowel?: string): Marking | undefined {
  const { initial, vowels, final } = partsOf(letters);
  const unmarked = bare(vowels);
  let marked = MARKED_VOWELS[mark].find((run) => bare(run) === unmarked);
  if (!marked || !isSyllable(letters) || (vowel && !marked.includes(vowel))) return undefined;
  // Thuở, huơ and khuơ have one horn.
  if (marked === 'ươ' && /^[kt]?hu[oôơ]$/i.test(letters)) marked = 'uơ';
  const isUndone = vowels.toLowerCase() === marked;
  return { letters: initial + inCaseOf(vowels, isUndone ? unmarked : marked) + final, isUndone };
}

/** Turns a syllable's d into đ, or back. In an abbreviation such as VNĐ, it is the last letter. */
export function toggleStroke(letters: string): Marking | undefined {
  const isAbbreviation = !partsOf(letters).vowels && !/dd$/i.test(letters);
  if (!isAbbreviation && !isSyllable(letters)) return undefined;
  const index = isAbbreviation ? letters.length - 1 : 0;
  const letter = letters.charAt(index);
  if (!/[dđ]/i.test(letter)) return undefined;
  const isUndone = /đ/i.test(letter);
  const toggled = inCaseOf(letter, isUndone ? 'd' : 'đ');
  return { letters: letters.slice(0, index) + toggled + letters.slice(index + 1), isUndone };
}

/** Inside a syllable, u and o have a horn each or none, so one horn does for both. */
const withPairedHorns = (letters: string): string =>
  letters.replace(/(?:ưo|uơ)(?=.)/i, (pair) => (/^qu/i.test(letters) ? pair : inCaseOf(pair, 'ươ')));

const TONED_ON_LAST = ['oa', 'oe', 'uy', 'uye'];

/** The index of the letter that carries the tone. Of the two usual styles, this is hoà and thuỷ. */
function toneIndex(letters: string): number {
  const { initial, vowels, final } = partsOf(letters);
  const lastMarked = vowels.search(/[ăâêôơư](?!ơ)/i);
  if (lastMarked >= 0) return initial.length + lastMarked;
  if (final || TONED_ON_LAST.includes(vowels.toLowerCase())) return initial.length + vowels.length - 1;
  return initial.length + Math.max(vowels.length - 2, 0);
}

export function write(word: Word): string {
  const letters = withPairedHorns(word.letters);
  const afterTone = toneIndex(letters) + 1;
  return (letters.slice(0, afterTone) + word.tone + letters.slice(afterTone)).normalize();
}

export function read(text: string): Word {
  const decomposed = text.normalize('NFD');
  return { letters: decomposed.replace(TONE, '').normalize(), tone: TONE.exec(decomposed)?.[0] ?? '' };
}
