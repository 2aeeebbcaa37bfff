// What keys and taps do while the text is still kana.
import type { TypedKey } from '../../key-event.js';
import { isCaretKey } from '../conversion/caret-keys.js';
import type { Outcome } from '../method.js';
import type { Converter } from './converter.js';
import { selectForm, startConverting } from './converting.js';
import { type Input, backspace, completed, keysOf, sliceInput, textOf, typeInto } from './input.js';
import { isFormKey } from './forms.js';
import { type Choice, chosen, classAfter, readingOf } from './phrase.js';
import { type State, type Typing, typing } from './state.js';

/** With more keys pending than this, the oldest segment is committed. */
const MOST_KEYS = 120;

/** Commits a way to write the start of the input. */
function commitStart(input: Input, choice: Choice): Required<Outcome<Typing>> {
  const rest = { ...sliceInput(input, readingOf(choice).length), romaji: input.romaji };
  return { state: textOf(rest) ? typing(rest, classAfter(choice)) : typing(), commit: choice.text };
}

/** Takes one printable ASCII character. */
export function typeCharacter(converter: Converter, state: Typing, character: string): Outcome<Typing> {
  const input = typeInto(state.input, character);
  if (keysOf(input).length <= MOST_KEYS) return { state: typing(input, state.before) };
  const [oldest] = converter.convert(input, state.before);
  return commitStart(input, chosen(oldest!));
}

/** `index` is within all the suggestions. What the choice doesn't cover stays pending, as it was typed. */
export function chooseSuggestion(state: Typing, suggestions: readonly Choice[], index: number): Outcome<Typing> {
  const choice = suggestions[index];
  if (!choice) return { state };
  const { length } = readingOf(choice);
  const whole = completed(state.input);
  const outcome = commitStart(length > state.input.reading.length ? whole : state.input, choice);
  if (index === 0) return outcome;
  const corrections = { choices: [choice], cuts: { reading: whole.reading, lengths: [length] } };
  return { ...outcome, state: { ...outcome.state, corrections } };
}

/** For a key that types nothing into the input. `undefined` if it has no meaning here. */
export function keyWhileTyping(converter: Converter, state: Typing, { key }: TypedKey): Outcome<State> | undefined {
  if (!textOf(state.input)) return undefined;
  if (isFormKey(key)) return { state: selectForm(startConverting(converter, state, true), key) };
  switch (key) {
    case ' ':
    case 'ArrowDown':
      return { state: startConverting(converter, state) };
    case 'Enter':
      return { state: typing(), commit: completed(state.input).reading };
    case 'Backspace':
      return { state: typing(backspace(state.input), state.before) };
    case 'Escape':
      return { state: typing() };
    default:
      return isCaretKey(key) ? { state } : undefined;
  }
}
