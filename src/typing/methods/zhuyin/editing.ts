// What symbols, tones and the keys that remove them do to a sentence.
import type { Composer, Draft } from '../chinese/composer.js';
import { type Phrase, keysOf } from '../chinese/phrase.js';
import type { Outcome } from '../method.js';
import { INITIAL, type State, commitShown, finishedCount, hasTone, typing } from './state.js';
import { TONE_MARKS, asSyllable } from './symbols.js';

/** How many keys spell no character. */
const straysIn = (cells: Phrase): number => cells.filter(({ text, keys }) => text === keys).length;

/** `undefined` if the keys give no character. */
function putSyllable(
  composer: Composer,
  { draft }: State,
  start: number,
  end: number,
  keys: string,
): Outcome<Draft> | undefined {
  const outcome = composer.replace(draft, start, end, keys);
  const others = [...draft.cells.slice(0, start), ...draft.cells.slice(end)];
  return straysIn(outcome.state.cells) > straysIn(others) ? undefined : outcome;
}

/** With nothing after the caret, it is at the end, where typing goes on. */
function atCaret(composer: Composer, { state: draft, commit }: Outcome<Draft>): Outcome<State> {
  if (draft.focus < draft.cells.length) return { state: { draft, mode: 'moving' }, commit };
  return typing({ state: composer.focusOnUnchosen(draft), commit });
}

export function typeSymbol(composer: Composer, state: State, symbol: string): Outcome<State> {
  if (state.mode !== 'moving') return typing(composer.type(state.draft, symbol));
  return { state: { ...state, inserted: asSyllable((state.inserted ?? '') + symbol) } };
}

/** Tones the symbols at the end, or replaces the last tone. */
function toneAtEnd(composer: Composer, state: State, mark: string): Outcome<Draft> | undefined {
  const { cells } = state.draft;
  const last = cells.at(-1)!;
  const start = Math.min(finishedCount(cells), cells.length - 1);
  const keys = keysOf(cells.slice(start));
  const symbols = hasTone(last) ? keys.slice(0, -1) : keys;
  const put = (spelling: string): Outcome<Draft> | undefined =>
    putSyllable(composer, state, start, cells.length, spelling + mark);
  // Two symbols of one kind are the first symbols of two characters.
  const syllable = asSyllable(symbols);
  return put(syllable.length === symbols.length ? syllable : symbols) ?? put(symbols);
}

/** A tone that gives no character is refused, so that the symbols can be corrected. */
export function typeTone(composer: Composer, state: State, mark: string): Outcome<State> | undefined {
  const { draft, inserted } = state;
  const isSpace = mark === TONE_MARKS[0];
  if (!draft.cells.length) return isSpace ? undefined : { state: INITIAL, commit: mark };
  if (!inserted && isSpace && finishedCount(draft.cells) === draft.cells.length) return commitShown(state);
  if (!inserted && state.mode === 'moving') return { state };
  const outcome = inserted
    ? putSyllable(composer, state, draft.focus, draft.focus, inserted + mark)
    : toneAtEnd(composer, state, mark);
  return outcome ? atCaret(composer, outcome) : { state };
}

export function backspace(composer: Composer, state: State): Outcome<State> {
  const { draft, inserted } = state;
  if (inserted) return { state: { ...state, inserted: inserted.slice(0, -1) } };
  if (state.mode === 'moving') {
    return draft.focus ? atCaret(composer, composer.replace(draft, draft.focus - 1, draft.focus)) : { state };
  }
  const last = draft.cells.at(-1)!;
  return typing({ state: draft.beforeChoice ?? composer.erase(draft, hasTone(last) ? last.keys.length : 1) });
}

export function deleteFocused(composer: Composer, state: State): Outcome<State> {
  const { draft, mode } = state;
  return mode === 'typing' ? { state } : atCaret(composer, composer.replace(draft, draft.focus, draft.focus + 1));
}

/** Drops the symbols that wait for a tone, and with none the whole sentence. */
export function escape(composer: Composer, { draft, mode, inserted }: State): Outcome<State> {
  if (inserted) return { state: { draft, mode } };
  const start = finishedCount(draft.cells);
  if (start === draft.cells.length) return { state: INITIAL };
  return atCaret(composer, composer.replace(draft, start, draft.cells.length));
}
