// The method is either typing kana or converting them.
import { type Input, EMPTY_INPUT } from './input.js';
import { EDGE } from './grammar.js';
import type { Corrections } from './memory.js';
import type { Phrase } from './phrase.js';

interface Pending {
  input: Input;
  /** The class of the word before, where the start of the text has been committed. */
  before: number;
}

export interface Typing extends Pending {
  stage: 'typing';
  /** The first suggestion on the page that shows. */
  cursor: number;
  /** From the commit that led here, for `learn`. */
  corrections?: Corrections;
}

export interface Converting extends Pending {
  stage: 'converting';
  phrases: readonly Phrase[];
  /** The index of the phrase whose candidates show. */
  active: number;
  /** Digits choose once the visitor goes through the candidates. Until then they start the next word. */
  hasDigits: boolean;
  isResized: boolean;
}

export type State = Typing | Converting;

export const typing = (input = EMPTY_INPUT, before = EDGE): Typing => ({ stage: 'typing', input, before, cursor: 0 });
