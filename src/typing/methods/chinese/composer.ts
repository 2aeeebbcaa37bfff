// What pinyin and Zhuyin can do to a sentence that is being typed. Which key does what is left to them.
import { pageOf } from '../conversion/paging.js';
import { withoutRepeats } from '../conversion/repeats.js';
import type { CandidatePage, Outcome } from '../method.js';
import type { Converter } from './converter.js';
import { type Cell, type Match, type Phrase, endOf, keysOf, matchOf, phraseOf, textOf } from './phrase.js';

/** Past this many keys, the oldest words are committed. */
export const MOST_KEYS = 80;

export interface Draft {
  /** The whole sentence, as it would be committed. */
  cells: Phrase;
  /** The index of the cell at which the candidates start. */
  focus: number;
  /** The first is the sentence from the focus on. */
  candidates: readonly Match[];
  cursor: number;
  /** The draft before the last choice, until another key is typed. */
  beforeChoice?: Draft;
  /** What the visitor has chosen in place of our first guess. It is learnt when the sentence is committed. */
  corrections: readonly Phrase[];
}

export const EMPTY: Draft = { cells: [], focus: 0, candidates: [], cursor: 0, corrections: [] };

export const commit = (text: string): Outcome<Draft> => ({ state: EMPTY, commit: text });

export const page = ({ candidates, cursor }: Draft, hasDigits = true): CandidatePage | undefined =>
  pageOf(candidates, cursor, hasDigits);

/** The outcome of a choice: once it reaches the end of the sentence, that is committed. */
export function commitIfChosen(draft: Draft): Outcome<Draft> {
  return draft.focus < draft.cells.length ? { state: draft } : commitSentence(draft);
}

/** The state keeps the corrections, for `learn`. */
export function commitSentence({ cells, corrections }: Draft): Outcome<Draft> {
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

  type(draft: Draft, key: string): Outcome<Draft> {
    const cells = this.#convert([...draft.cells, ...unconverted(key)]);
    const overflow = overflowOf(cells);
    const kept = cells.slice(overflow);
    const corrections = draft.cells.length ? draft.corrections : [];
    const state = this.#draftOf(kept, firstUnchosen(kept), corrections);
    return overflow ? { state, commit: textOf(cells.slice(0, overflow)) } : { state };
  }

  /** Puts keys in place of the cells from `start` to `end`. The focus goes to what follows them. */
  replace({ cells, corrections }: Draft, start: number, end: number, keys = ''): Outcome<Draft> {
    const following = cells.slice(end);
    const all = this.#convert([...cells.slice(0, start), ...unconverted(keys), ...following]);
    const overflow = overflowOf(all);
    const kept = all.slice(overflow);
    const state = this.#draftOf(kept, Math.max(0, kept.length - following.length), corrections);
    return overflow ? { state, commit: textOf(all.slice(0, overflow)) } : { state };
  }

  /** Removes keys from the end, but no more than the last cell has. */
  erase({ cells, corrections }: Draft, count: number): Draft {
    const left = this.#convert([...cells.slice(0, -1), ...unconverted(cells.at(-1)!.keys.slice(0, -count))]);
    return this.#draftOf(left, firstUnchosen(left), corrections);
  }

  /** Forgets all choices. */
  reopen({ cells }: Draft): Draft {
    return this.#draftOf(this.#converter.sentence(keysOf(cells)), 0, []);
  }

  focusOn({ cells, corrections }: Draft, focus: number): Draft {
    return this.#draftOf(cells, focus, corrections);
  }

  focusOnUnchosen(draft: Draft): Draft {
    return this.focusOn(draft, firstUnchosen(draft.cells));
  }

  /** Fixes a candidate's characters, converts the rest around them, and moves the focus past them. */
  choose(draft: Draft, index: number): Draft {
    const { cells, focus, candidates } = draft;
    const match = candidates[index];
    if (!match) return draft;
    const phrase = phraseOf(match, keysOf(cells.slice(focus)));
    const upToChoice = [...cells.slice(0, focus), ...phrase.map((cell) => ({ ...cell, isChosen: true }))];
    const rest = this.#convert(dropKeys(cells.slice(focus), endOf(match)));
    const corrections = index ? [...draft.corrections, phrase] : draft.corrections;
    return { ...this.#draftOf([...upToChoice, ...rest], upToChoice.length, corrections), beforeChoice: draft };
  }

  learn({ state }: Outcome<Draft>): void {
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

  #draftOf(cells: Phrase, focus: number, corrections: Draft['corrections']): Draft {
    if (!cells.length) return EMPTY;
    const rest = cells.slice(focus);
    const matches = rest.length ? [matchOf(rest), ...this.#converter.firstWords(keysOf(rest))] : [];
    return { cells, focus, candidates: withoutRepeats(matches), cursor: 0, corrections };
  }
}
