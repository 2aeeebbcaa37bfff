// What keys and taps do while the text is still kana.
import type { TypedKey } from '../../key-event.js';
import { isCaretKey } from '../conversion/caret-keys.js';
import type { Outcome } from '../method.js';
import type { Converter } from './converter.js';
import { isFormKey, selectForm, startConverting } from './converting.js';
import { type Draft, backspace, completed, keysOf, sliceDraft, textOf, typeInto } from './draft.js';
import { type Choice, chosen, classAfter, readingOf } from './phrase.js';
import { type State, type Typing, typing } from './state.js';

/** With more keys pending than this, the oldest segment is committed. */
const MOST_KEYS = 120;

/** Commits a way to write the start of the draft. */
function commitStart(draft: Draft, choice: Choice): Required<Outcome<Typing>> {
  const rest = { ...sliceDraft(draft, readingOf(choice).length), romaji: draft.romaji };
  return { state: textOf(rest) ? typing(rest, classAfter(choice)) : typing(), commit: choice.text };
}

/** Takes one printable ASCII character. */
export function typeCharacter(converter: Converter, state: Typing, character: string): Outcome<Typing> {
  const draft = typeInto(state.draft, character);
  if (keysOf(draft).length <= MOST_KEYS) return { state: typing(draft, state.before) };
  const [oldest] = converter.convert(draft, state.before);
  return commitStart(draft, chosen(oldest!));
}

/** `index` is within all the suggestions. What the choice doesn't cover stays pending, as it was typed. */
export function chooseSuggestion(state: Typing, suggestions: readonly Choice[], index: number): Outcome<Typing> {
  const choice = suggestions[index];
  if (!choice) return { state };
  const { length } = readingOf(choice);
  const whole = completed(state.draft);
  const outcome = commitStart(length > state.draft.reading.length ? whole : state.draft, choice);
  if (index === 0) return outcome;
  const corrections = { choices: [choice], cuts: { reading: whole.reading, lengths: [length] } };
  return { ...outcome, state: { ...outcome.state, corrections } };
}

/** For a key that types nothing into the draft. `undefined` if it has no meaning here. */
export function keyWhileTyping(converter: Converter, state: Typing, { key }: TypedKey): Outcome<State> | undefined {
  if (!textOf(state.draft)) return undefined;
  if (isFormKey(key)) return { state: selectForm(startConverting(converter, state, true), key) };
  switch (key) {
    case ' ':
    case 'ArrowDown':
      return { state: startConverting(converter, state) };
    case 'Enter':
      return { state: typing(), commit: completed(state.draft).reading };
    case 'Backspace':
      return { state: typing(backspace(state.draft), state.before) };
    case 'Escape':
      return { state: typing() };
    default:
      return isCaretKey(key) ? { state } : undefined;
  }
}
