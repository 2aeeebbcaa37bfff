import { withoutRepeats } from '../conversion/repeats.js';
import type { Input } from './input.js';
import type { Word } from './volume.js';

/** One way to write a reading. */
export interface Choice {
  text: string;
  words: readonly Word[];
}

/** A segment (bunsetsu): a word with its particles and endings. */
export interface Phrase {
  input: Input;
  /** Best first. */
  choices: readonly Choice[];
  cursor: number;
}

export const choiceOf = (words: readonly Word[]): Choice => ({ text: words.map(({ text }) => text).join(''), words });
export const readingOf = ({ words }: Choice): string => words.map(({ reading }) => reading).join('');
export const classAfter = ({ words }: Choice): number => words.at(-1)!.right;
export const chosen = ({ choices, cursor }: Phrase): Choice => choices[cursor]!;

/** Puts a choice first. */
export const promote = (phrase: Phrase, choice: Choice): Phrase => ({
  ...phrase,
  choices: withoutRepeats([choice, ...phrase.choices]),
});
