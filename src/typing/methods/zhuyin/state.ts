// A sentence in Zhuyin, and how it shows.
import { type Sentence, EMPTY, commitSentence } from '../chinese/composer.js';
import { type Cell, type Phrase, textOf } from '../chinese/phrase.js';
import type { Outcome, Segment } from '../method.js';
import { TONE_MARKS } from './symbols.js';

export interface State {
  sentence: Sentence;
  /**
   * Candidates always show, and can be tapped. While `typing` they start at the first character that is not chosen,
   * and otherwise at the focus. While `moving`, the arrows have put a caret before it. While `choosing`, digits choose.
   * Once `corrected`, the focus is on the next character, but typing goes on at the end.
   */
  mode: 'typing' | 'moving' | 'choosing' | 'corrected';
  /** The symbols at the caret that wait for their tone. */
  inserted?: string;
}

export const INITIAL: State = { sentence: EMPTY, mode: 'typing' };

export const typing = ({ state, commit }: Outcome<Sentence>): Outcome<State> => ({
  state: { sentence: state, mode: 'typing' },
  commit,
});

export const hasTone = ({ keys }: Cell): boolean => TONE_MARKS.includes(keys.at(-1)!);
/** Symbols turn into a character when their tone is typed. */
const isFinished = (cell: Cell): boolean => cell.isChosen || hasTone(cell);
/** The index of the cell from which only symbols show. */
export const finishedCount = (cells: Phrase): number => cells.map(isFinished).lastIndexOf(true) + 1;

function shownCells({ sentence: { cells, focus }, inserted }: State): Phrase {
  const shown = cells.map((cell) => (isFinished(cell) ? cell : { ...cell, text: cell.keys }));
  if (inserted) shown.splice(focus, 0, { text: inserted, keys: inserted });
  return shown;
}

export const pending = (state: State): string => textOf(shownCells(state));

export const commitShown = (state: State): Outcome<State> =>
  typing(commitSentence({ ...state.sentence, cells: shownCells(state) }));

export function segments(state: State): Segment[] {
  const shown = shownCells(state);
  if (state.mode === 'typing') return [{ text: textOf(shown) }];
  const { focus } = state.sentence;
  const parts = [
    { text: textOf(shown.slice(0, focus)) },
    { text: shown[focus]!.text, isActive: true },
    { text: textOf(shown.slice(focus + 1)) },
  ];
  return parts.filter(({ text }) => text);
}
