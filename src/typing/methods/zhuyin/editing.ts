// What symbols, tones and the keys that remove them do to a sentence.
import type { Composer, Sentence } from '../chinese/composer.js';
import { type Phrase, keysOf } from '../chinese/phrase.js';
import type { Outcome } from '../method.js';
import { INITIAL, type State, commitShown, finishedCount, hasTone, typing } from './state.js';
import { TONE_MARKS, asSyllable } from './symbols.js';

/** How many keys spell no character. */
const straysIn = (cells: Phrase): number => cells.filter(({ text, keys }) => text === keys).length;

/** `undefined` if the keys give no character. */
function putSyllable(
  composer: Composer,
  { sentence }: State,
  start: number,
  end: number,
  keys: string,
): Outcome<Sentence> | undefined {
  const outcome = composer.replace(sentence, start, end, keys);
  const others = [...sentence.cells.slice(0, start), ...sentence.cells.slice(end)];
  return straysIn(outcome.state.cells) > straysIn(others) ? undefined : outcome;
}

/** With nothing after the caret, it is at the end, where typing goes on. */
function atCaret(composer: Composer, { state: sentence, commit }: Outcome<Sentence>): Outcome<State> {
  if (sentence.focus < sentence.cells.length) return { state: { sentence, mode: 'moving' }, commit };
  return typing({ state: composer.focusOnUnchosen(sentence), commit });
}

export function typeSymbol(composer: Composer, state: State, symbol: string): Outcome<State> {
  if (state.mode !== 'moving') return typing(composer.type(state.sentence, symbol));
  return { state: { ...state, inserted: asSyllable((state.inserted ?? '') + symbol) } };
}

/** Tones the symbols at the end, or replaces the last tone. */
function toneAtEnd(composer: Composer, state: State, mark: string): Outcome<Sentence> | undefined {
  const { cells } = state.sentence;
  const last = cells.at(-1)!;
  const start = Math.min(finishedCount(cells), cells.length - 1);
  const keys = keysOf(cells.slice(start));
  const symbols = hasTone(last) ? keys.slice(0, -1) : keys;
  const put = (spelling: string): Outcome<Sentence> | undefined =>
    putSyllable(composer, state, start, cells.length, spelling + mark);
  // Two symbols of one kind are the first symbols of two characters.
  const syllable = asSyllable(symbols);
  return put(syllable.length === symbols.length ? syllable : symbols) ?? put(symbols);
}

/** A tone that gives no character is refused, so that the symbols can be corrected. */
export function typeTone(composer: Composer, state: State, mark: string): Outcome<State> | undefined {
  const { sentence, inserted } = state;
  const isSpace = mark === TONE_MARKS[0];
  if (!sentence.cells.length) return isSpace ? undefined : { state: INITIAL, commit: mark };
  if (!inserted && isSpace && finishedCount(sentence.cells) === sentence.cells.length) return commitShown(state);
  if (!inserted && state.mode === 'moving') return { state };
  const outcome = inserted
    ? putSyllable(composer, state, sentence.focus, sentence.focus, inserted + mark)
    : toneAtEnd(composer, state, mark);
  return outcome ? atCaret(composer, outcome) : { state };
}

export function backspace(composer: Composer, state: State): Outcome<State> {
  const { sentence, inserted } = state;
  if (inserted) return { state: { ...state, inserted: inserted.slice(0, -1) } };
  if (state.mode === 'moving') {
    return sentence.focus
      ? atCaret(composer, composer.replace(sentence, sentence.focus - 1, sentence.focus))
      : { state };
  }
  const last = sentence.cells.at(-1)!;
  return typing({ state: sentence.beforeChoice ?? composer.erase(sentence, hasTone(last) ? last.keys.length : 1) });
}

export function deleteFocused(composer: Composer, state: State): Outcome<State> {
  const { sentence, mode } = state;
  return mode === 'typing'
    ? { state }
    : atCaret(composer, composer.replace(sentence, sentence.focus, sentence.focus + 1));
}

/** Drops the symbols that wait for a tone, and with none the whole sentence. */
export function escape(composer: Composer, { sentence, mode, inserted }: State): Outcome<State> {
  if (inserted) return { state: { sentence, mode } };
  const start = finishedCount(sentence.cells);
  if (start === sentence.cells.length) return { state: INITIAL };
  return atCaret(composer, composer.replace(sentence, start, sentence.cells.length));
}
