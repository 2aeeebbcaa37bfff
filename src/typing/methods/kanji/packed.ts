// The dictionary as it is downloaded, in strings that gzip packs well. scripts/dictionaries/japanese/pack.mjs writes
// them. Unless said otherwise, each character is a number, counted from `(`.

/** How a word joins its neighbours, and how unlikely it is within its class. A cost of 1 is about a third of a nat. */
export interface WordClass {
  /** The class that the word before it sees. */
  left: number;
  right: number;
  cost: number;
}

export interface PackedGrammar {
  classCount: number;
  /** For each right class, the cost of each left class after it. */
  pairCosts: string;
  /** For the same pairs, `|` where a new segment starts. */
  breaks: string;
  /** What each of `KANA` adds to an unknown word in katakana. */
  katakanaCosts: string;
  noun: WordClass;
  number: WordClass;
  sign: WordClass;
}

export interface PackedVolume {
  /** Each is a character from space to `'`, for how many kana it shares with the one before, and the rest in `KANA`. */
  readings: string;
  /**
   * Each reading's texts, with commas between and a space after. An empty one is the reading, `*` its katakana and `=`
   * the text before. Each `+` is a kana of the reading's ending.
   */
  texts: string;
  /** For each text, its place in `sides`. */
  kinds: string;
  costs: string;
  /** Pairs of a left and a right class. */
  sides: string;
}

const ZERO = 0x28;

export const numberAt = (packed: string, index: number): number => packed.charCodeAt(index) - ZERO;

/** The kana that a reading has as numbers. Any other character stands for itself. */
export const KANA = [...Array.from({ length: 86 }, (_, index) => String.fromCharCode(0x3041 + index)), 'ー'];
