import type { TypedKey } from '../../key-event.js';
import { type Composer, type Sentence, commitIfChosen, page } from '../chinese/composer.js';
import { indexOfDigit, indexOnPage, moveCursor, turnPage } from '../conversion/paging.js';
import type { BoardMethod, Outcome } from '../method.js';
import { backspace, deleteFocused, escape, typeSymbol, typeTone } from './editing.js';
import { INITIAL, type State, commitShown, pending, segments, typing } from './state.js';
import { SYMBOL_KEYS, TONE_KEYS } from './symbols.js';

function legend({ mode }: State, text: string): string | undefined {
  const chooses = mode === 'choosing' && indexOfDigit(text) !== undefined;
  return chooses ? undefined : (SYMBOL_KEYS.get(text) ?? TONE_KEYS.get(text));
}

export function zhuyin(composer: Composer): BoardMethod<State> {
  function focusOn(sentence: Sentence, focus: number, mode: State['mode']): Outcome<State> {
    if (focus < sentence.cells.length)
      return { state: { sentence: composer.focusOn(sentence, Math.max(0, focus)), mode } };
    return typing({ state: composer.focusOnUnchosen(sentence) });
  }

  /** Corrects the sentence, which stays pending. */
  function correct(state: State, index: number): Outcome<State> {
    if (!state.sentence.candidates[index]) return { state };
    const sentence = composer.choose(state.sentence, index);
    return focusOn(sentence, sentence.focus, 'corrected');
  }

  function choose(state: State, index: number): Outcome<State> {
    const inList = indexOnPage(state.sentence, index);
    if (state.mode !== 'typing') return correct(state, inList);
    return typing(commitIfChosen(composer.choose(state.sentence, inList)));
  }

  function keyWhileChoosing(state: State, { key, text }: TypedKey): Outcome<State> | undefined {
    const { sentence } = state;
    const show = (changed: Sentence): Outcome<State> => ({ state: { ...state, sentence: changed } });
    const digit = indexOfDigit(text);
    if (digit !== undefined) return choose(state, digit);

    switch (text ?? key) {
      case 'Enter':
        return correct(state, sentence.cursor);
      case 'Escape':
      case 'Backspace':
        return focusOn(sentence, sentence.focus, 'corrected');
      case 'ArrowUp':
        return show(moveCursor(sentence, -1));
      case 'ArrowDown':
        return show(moveCursor(sentence, 1));
      case 'ArrowLeft':
      case 'PageUp':
        return show(turnPage(sentence, 'previous'));
      case ' ':
      case 'ArrowRight':
      case 'PageDown':
        return show(turnPage(sentence, 'next'));
      default:
        return undefined;
    }
  }

  function edit(state: State, key: string): Outcome<State> | undefined {
    const { sentence, mode } = state;
    const { cells } = sentence;
    if (!cells.length) return undefined;
    const caret = mode === 'typing' ? cells.length : sentence.focus;
    const lastWord = cells.map(({ startsWord }) => startsWord).lastIndexOf(true);

    switch (key) {
      case 'Enter':
        return commitShown(state);
      case 'Escape':
        return escape(composer, state);
      case 'Backspace':
        return backspace(composer, state);
      case 'Delete':
        return deleteFocused(composer, state);
      case 'ArrowLeft':
        return focusOn(sentence, caret - 1, 'moving');
      case 'ArrowRight':
        return focusOn(sentence, caret + 1, 'moving');
      case 'Home':
        return focusOn(sentence, 0, 'moving');
      case 'End':
        return focusOn(sentence, cells.length, 'moving');
      case 'ArrowUp':
      case 'ArrowDown':
        return focusOn(sentence, mode === 'typing' ? lastWord : caret, 'choosing');
      default:
        return undefined;
    }
  }

  function key(state: State, typed: TypedKey): Outcome<State> | undefined {
    const inList = state.mode === 'choosing' && keyWhileChoosing(state, typed);
    if (inList) return inList;
    if (!typed.text) return edit(state, typed.key);
    const symbol = SYMBOL_KEYS.get(typed.text);
    if (symbol) return typeSymbol(composer, state, symbol);
    const mark = TONE_KEYS.get(typed.text);
    return mark ? typeTone(composer, state, mark) : undefined;
  }

  return {
    pendingIn: 'board',
    script: 'zhuyin',
    label: '注',
    lang: 'zh-Hant',
    initial: INITIAL,
    key,
    pending,
    finish: pending,
    segments,
    legend,
    choose,
    page({ sentence, mode }) {
      const shown = page(sentence, mode === 'choosing');
      return shown && mode !== 'choosing' ? { ...shown, selected: undefined } : shown;
    },
    turnPage(state, direction) {
      const sentence = turnPage(state.sentence, direction);
      return sentence === state.sentence ? state : { ...state, sentence };
    },
    learn: (_, { state }) => composer.learn({ state: state.sentence }),
  };
}
