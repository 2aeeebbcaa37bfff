// `konnichiha` is こんいちは, as on a desktop, but whoever leaves out the third n means こんにちは.
import type { Dictionary } from './dictionary.js';
import type { Word } from './volume.js';

/** Enough for a word that is really spelt so, such as 店員, to win. */
const SLIP_COST = 19;
const VOWELS = 'あいうえお';
const WITH_N = 'なにぬねの';

/** The same length as `reading`. */
export const withMissingN = (reading: string): string =>
  reading.replace(/(?<=ん)[あいうえお]/g, (vowel) => WITH_N.charAt(VOWELS.indexOf(vowel)));

/** The words that only `meant` starts with. They keep the reading that was typed. */
export function wordsMeant(dictionary: Dictionary, typed: string, meant: string): Word[] {
  if (typed === meant) return [];
  return dictionary
    .wordsStarting(meant)
    .filter(({ reading }) => !typed.startsWith(reading))
    .map((word) => ({ ...word, reading: typed.slice(0, word.reading.length), cost: word.cost + SLIP_COST }));
}
