// What pinyin and Zhuyin can do to a sentence that is being typed. Which key does what is left to them.
import { pageOf } from '../conversion/paging.js';
import { withoutRepeats } from '../conversion/repeats.js';
import type { CandidatePage, Outcome } from '../method.js';
import type { Converter } from './converter.js';
import { type Cell, type Match, type Phrase, endOf, keysOf, matchOf, phraseOf, textOf } from './phrase.js';

/** Past this many keys, the oldest words are committed. */
export const MOST_KEYS = 80;

export interface Sentence {
  /** All of it, as it would be committed. */
  cells: Phrase;
  /** The index of the cell at which the candidates start. */
  focus: number;
  /** The first is the sentence from the focus on. */
  candidates: readonly Match[];
  cursor: number;
  /** The sentence before the last choice, until another key is typed. */
  beforeChoice?: Sentence;
  /** What the visitor has chosen in place of our first guess. It is learnt when the sentence is committed. */
  corrections: readonly Phrase[];
}

export const EMPTY: Sentence = { cells: [], focus: 0, candidates: [], cursor: 0, corrections: [] };

export const commit = (text: string): Outcome<Sentence> => ({ state: EMPTY, commit: text });

export const page = ({ candidates, cursor }: Sentence, hasDigits = true): CandidatePage | undefined =>
  pageOf(candidates, cursor, hasDigits);

/** The outcome of a choice: once it reaches the end of the sentence, that is committed. */
export function commitIfChosen(sentence: Sentence): Outcome<Sentence> {
  return sentence.focus < sentence.cells.length ? { state: sentence } : commitSentence(sentence);
}

/** The state keeps the corrections, for `learn`. */
export function commitSentence({ cells, corrections }: Sentence): Outcome<Sentence> {
  const lessons = corrections.length ? [...corrections, cells] : [];
  return { state: { ...EMPTY, corrections: lessons }, commit: textOf(cells) };
}

const unconverted = (keys: string): Cell[] => (keys ? [{ text: keys, keys }] : []);

/** What is left of a phrase without its first keys. */
function dropKeys([first, ...rest]: Phrase, count: number): Phrase {
  if (!first) return [];
  if (!count) return [first, ...rest];
  if (count < first.keys.length) return [...unconverted(first.keys.slice(count)), ...rest];
  return dropKeys(rest, count - first.keys.length);
}

/** How many cells to commit, so that the others fit. */
function overflowOf(cells: Phrase): number {
  const canStay = (cell: Cell, index: number): boolean =>
    !!(cell.startsWord || cell.isChosen) && keysOf(cells.slice(index)).length <= MOST_KEYS;
  if (keysOf(cells).length <= MOST_KEYS) return 0;
  const index = cells.findIndex(canStay);
  return index < 0 ? cells.length : index;
}

function firstUnchosen(cells: Phrase): number {
  const index = cells.findIndex(({ isChosen }) => !isChosen);
  return Math.max(0, index);
}

export class Composer {
  readonly #converter: Converter;

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  type(sentence: Sentence, key: string): Outcome<Sentence> {
    const cells = this.#convert([...sentence.cells, ...unconverted(key)]);
    const overflow = overflowOf(cells);
    const kept = cells.slice(overflow);
    const corrections = sentence.cells.length ? sentence.corrections : [];
    const state = this.#sentenceOf(kept, firstUnchosen(kept), corrections);
    return overflow ? { state, commit: textOf(cells.slice(0, overflow)) } : { state };
  }

  /** Puts keys in place of the cells from `start` to `end`. The focus goes to what follows them. */
  replace({ cells, corrections }: Sentence, start: number, end: number, keys = ''): Outcome<Sentence> {
    const following = cells.slice(end);
    const all = this.#convert([...cells.slice(0, start), ...unconverted(keys), ...following]);
    const overflow = overflowOf(all);
    const kept = all.slice(overflow);
    const state = this.#sentenceOf(kept, Math.max(0, kept.length - following.length), corrections);
    return overflow ? { state, commit: textOf(all.slice(0, overflow)) } : { state };
  }

  /** Removes keys from the end, but no more than the last cell has. */
  erase({ cells, corrections }: Sentence, count: number): Sentence {
    const left = this.#convert([...cells.slice(0, -1), ...unconverted(cells.at(-1)!.keys.slice(0, -count))]);
    return this.#sentenceOf(left, firstUnchosen(left), corrections);
  }

  /** Forgets all choices. */
  reopen({ cells }: Sentence): Sentence {
    return this.#sentenceOf(this.#converter.sentence(keysOf(cells)), 0, []);
  }

  focusOn({ cells, corrections }: Sentence, focus: number): Sentence {
    return this.#sentenceOf(cells, focus, corrections);
  }

  focusOnUnchosen(sentence: Sentence): Sentence {
    return this.focusOn(sentence, firstUnchosen(sentence.cells));
  }

  /** Fixes a candidate's characters, converts the rest around them, and moves the focus past them. */
  choose(sentence: Sentence, index: number): Sentence {
    const { cells, focus, candidates } = sentence;
    const match = candidates[index];
    if (!match) return sentence;
    const phrase = phraseOf(match, keysOf(cells.slice(focus)));
    const upToChoice = [...cells.slice(0, focus), ...phrase.map((cell) => ({ ...cell, isChosen: true }))];
    const rest = this.#convert(dropKeys(cells.slice(focus), endOf(match)));
    const corrections = index ? [...sentence.corrections, phrase] : sentence.corrections;
    return { ...this.#sentenceOf([...upToChoice, ...rest], upToChoice.length, corrections), beforeChoice: sentence };
  }

  learn({ state }: Outcome<Sentence>): void {
    if (state.cells.length) return;
    for (const phrase of state.corrections) this.#converter.learn(phrase);
  }

  /** Converts each run of cells that are not chosen. */
  #convert(cells: Phrase): Phrase {
    const chosen = cells.findIndex(({ isChosen }) => isChosen);
    if (chosen < 0) return this.#converter.sentence(keysOf(cells));
    const before = this.#converter.sentence(keysOf(cells.slice(0, chosen)));
    return [...before, cells[chosen]!, ...this.#convert(cells.slice(chosen + 1))];
  }

  #sentenceOf(cells: Phrase, focus: number, corrections: Sentence['corrections']): Sentence {
    if (!cells.length) return EMPTY;
    const rest = cells.slice(focus);
    const matches = rest.length ? [matchOf(rest), ...this.#converter.firstWords(keysOf(rest))] : [];
    return { cells, focus, candidates: withoutRepeats(matches), cursor: 0, corrections };
  }
}
