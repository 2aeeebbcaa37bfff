// What keys and taps do while the text is converted.
import type { TypedKey } from '../../key-event.js';
import { isCaretKey } from '../conversion/caret-keys.js';
import { indexOfDigit, indexOnPage, turnCursor } from '../conversion/paging.js';
import type { Outcome } from '../method.js';
import type { Converter } from './converter.js';
import { completed, keysOf, sliceInput } from './input.js';
import { type FormKey, formsOf, isFormKey } from './forms.js';
import { type Phrase, chosen, classAfter } from './phrase.js';
import { type Converting, type State, type Typing, typing } from './state.js';

export const activePhrase = ({ phrases, active }: Converting): Phrase => phrases[active]!;
export const convertedText = ({ phrases }: Converting): string => phrases.map((phrase) => chosen(phrase).text).join('');

const lengthOf = ({ input }: Phrase): number => input.reading.length;

/** `isWhole` keeps the text as one segment. */
export function startConverting(converter: Converter, state: Typing, isWhole = false): Converting {
  const { before } = state;
  const input = completed(state.input);
  const phrases = converter.convert(input, before, isWhole ? [input.reading.length] : undefined);
  return { stage: 'converting', input, before, phrases, active: 0, hasDigits: false, isResized: isWhole };
}

export function commitConversion(state: Converting): Required<Outcome<Typing>> {
  const { input, phrases, isResized } = state;
  const choices = phrases.filter(({ cursor }) => cursor > 0).map(chosen);
  const cuts = isResized ? { reading: input.reading, lengths: phrases.map(lengthOf) } : undefined;
  return { state: { ...typing(), corrections: { choices, cuts } }, commit: convertedText(state) };
}

function select(state: Converting, cursor: number): Converting {
  const phrases = state.phrases.map((phrase, index) => (index === state.active ? { ...phrase, cursor } : phrase));
  return { ...state, phrases, hasDigits: true };
}

/** Past either end, the list starts again. */
function step(state: Converting, by: number): Converting {
  const { choices, cursor } = activePhrase(state);
  return select(state, (cursor + by + choices.length) % choices.length);
}

export function turnPhrasePage(state: Converting, direction: 'previous' | 'next'): Converting {
  const { choices, cursor } = activePhrase(state);
  const turned = turnCursor(choices, cursor, direction);
  return turned === cursor ? state : select(state, turned);
}

function activate(state: Converting, index: number): Converting {
  return state.phrases[index] ? { ...state, active: index, hasDigits: false } : state;
}

/** The segments before the active one stay as they are, and those after it are converted anew. */
function resize(converter: Converter, state: Converting, by: number): Converting {
  const kept = state.phrases.slice(0, state.active);
  const start = kept.reduce((total, phrase) => total + lengthOf(phrase), 0);
  const rest = sliceInput(state.input, start);
  const length = lengthOf(activePhrase(state)) + by;
  if (length < 1 || length > rest.reading.length) return state;
  const before = kept.length ? classAfter(chosen(kept.at(-1)!)) : state.before;
  const phrases = [...kept, ...converter.convert(rest, before, [length])];
  return { ...state, phrases, hasDigits: false, isResized: true };
}

/** Takes a candidate of the page and goes on to the next segment. After the last one, the text is committed. */
export function chooseForPhrase(state: Converting, index: number): Outcome<State> {
  const phrase = activePhrase(state);
  const wanted = indexOnPage(phrase, index);
  if (!phrase.choices[wanted]) return { state };
  const selected = select(state, wanted);
  const isLast = state.active === state.phrases.length - 1;
  return isLast ? commitConversion(selected) : { state: activate(selected, state.active + 1) };
}

export function selectForm(state: Converting, key: FormKey): Converting {
  const { input, choices } = activePhrase(state);
  const form = formsOf(input.reading, keysOf(input))[key];
  const cursor = choices.findIndex(({ text }) => text === form);
  return { ...select(state, cursor), hasDigits: false };
}

function stateAfter(converter: Converter, state: Converting, { key, shift }: TypedKey): State | undefined {
  const move = (by: number): Converting => (shift ? resize(converter, state, by) : activate(state, state.active + by));
  switch (key) {
    case ' ':
      return step(state, shift ? -1 : 1);
    case 'ArrowDown':
      return step(state, 1);
    case 'ArrowUp':
      return step(state, -1);
    case 'PageDown':
      return turnPhrasePage(state, 'next');
    case 'PageUp':
      return turnPhrasePage(state, 'previous');
    case 'ArrowRight':
      return move(1);
    case 'ArrowLeft':
      return move(-1);
    case 'Home':
      return activate(state, 0);
    case 'End':
      return activate(state, state.phrases.length - 1);
    case 'Escape':
    case 'Backspace':
      return typing(state.input, state.before);
    default:
      if (isFormKey(key)) return selectForm(state, key);
      return isCaretKey(key) ? state : undefined;
  }
}

/** `undefined` for a key that has no meaning in a conversion. */
export function keyWhileConverting(converter: Converter, state: Converting, key: TypedKey): Outcome<State> | undefined {
  if (key.key === 'Enter') return commitConversion(state);
  const index = state.hasDigits ? indexOfDigit(key.text) : undefined;
  if (index !== undefined) return chooseForPhrase(state, index);
  const next = stateAfter(converter, state, key);
  return next && { state: next };
}
