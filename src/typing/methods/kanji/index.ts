// Japanese from romaji, with conversion to kanji.
import { type TypedKey, isChord } from '../../key-event.js';
import { pageOf, turnCursor } from '../conversion/paging.js';
import { signLegend } from '../kana/legend.js';
import { ASCII_KEY } from '../kana/romaji.js';
import type { BoardMethod, Outcome } from '../method.js';
import { Converter } from './converter.js';
import {
  activePhrase,
  chooseForPhrase,
  commitConversion,
  convertedText,
  keyWhileConverting,
  turnPhrasePage,
} from './converting.js';
import { Dictionary } from './dictionary.js';
import { type Input, completed, textOf, typeInto } from './input.js';
import { type Choice, chosen } from './phrase.js';
import { type State, type Typing, typing } from './state.js';
import { chooseSuggestion, keyWhileTyping, typeCharacter } from './typing.js';

function press(converter: Converter, state: State, key: TypedKey): Outcome<State> | undefined {
  if (isChord(key)) return undefined;
  const { text = '' } = key;
  if (state.stage === 'typing') {
    return ASCII_KEY.test(text) ? typeCharacter(converter, state, text) : keyWhileTyping(converter, state, key);
  }
  const outcome = keyWhileConverting(converter, state, key);
  if (outcome || !ASCII_KEY.test(text)) return outcome;

  // Typing on accepts the conversion.
  const { state: next, commit } = commitConversion(state);
  return { state: { ...next, input: typeInto(next.input, text) }, commit };
}

function kanjiMethod(dictionary: Dictionary): BoardMethod<State> {
  const converter = new Converter(dictionary);

  /** Kept once they have been asked for, so that they don't change under a finger when more words arrive. */
  const suggestions = new WeakMap<Input, Choice[]>();
  function suggestionsFor({ input, before }: Typing): Choice[] {
    if (!suggestions.has(input)) suggestions.set(input, converter.suggest(completed(input), before));
    return suggestions.get(input)!;
  }

  return {
    pendingIn: 'board',
    script: 'kanji',
    label: 'あ',
    lang: 'ja',
    initial: typing(),
    key: (state, key) => press(converter, state, key),
    pending: (state) => (state.stage === 'typing' ? textOf(state.input) : convertedText(state)),
    finish: (state) => (state.stage === 'typing' ? completed(state.input).reading : convertedText(state)),
    legend: signLegend,
    loadMore: dictionary.loadMore,

    segments(state) {
      if (state.stage === 'typing') return [{ text: textOf(state.input) }];
      return state.phrases.map((phrase, index) => ({ text: chosen(phrase).text, isActive: index === state.active }));
    },

    page(state) {
      if (state.stage === 'converting') {
        const { choices, cursor } = activePhrase(state);
        return pageOf(choices, cursor, state.hasDigits);
      }
      // None is highlighted, since Enter commits the kana.
      const page = pageOf(suggestionsFor(state), state.cursor, false);
      return page && { ...page, selected: undefined };
    },

    choose(state, index) {
      if (state.stage === 'converting') return chooseForPhrase(state, index);
      return chooseSuggestion(state, suggestionsFor(state), state.cursor + index);
    },

    turnPage(state, direction) {
      if (state.stage === 'converting') return turnPhrasePage(state, direction);
      const cursor = turnCursor(suggestionsFor(state), state.cursor, direction);
      return cursor === state.cursor ? state : { ...state, cursor };
    },

    learn(_, { state, commit }) {
      if (commit && state.stage === 'typing' && state.corrections) converter.memory.learn(state.corrections);
    },
  };
}

export const create = async (): Promise<BoardMethod<State>[]> => [kanjiMethod(await Dictionary.load())];
