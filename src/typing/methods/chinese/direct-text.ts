// The text that every Chinese method types with no conversion: punctuation, numbers and Latin words.
import { lookUp } from '../../../layouts/layout.js';
import type { TypedKey } from '../../key-event.js';
import type { BoardMethod, Outcome } from '../method.js';

/** What each sign becomes. With two, it opens and closes in turn. */
export type Punctuation = Record<string, string | [open: string, close: string]>;

export const SIMPLIFIED_PUNCTUATION: Punctuation = {
  ',': '，',
  '.': '。',
  '?': '？',
  '!': '！',
  ':': '：',
  ';': '；',
  '\\': '、',
  '(': '（',
  ')': '）',
  '[': '【',
  ']': '】',
  '<': '《',
  '>': '》',
  '^': '……',
  _: '——',
  '`': '·',
  '~': '～',
  $: '￥',
  '"': ['“', '”'],
  "'": ['‘', '’'],
};

export const TRADITIONAL_PUNCTUATION: Punctuation = {
  ...SIMPLIFIED_PUNCTUATION,
  '[': '「',
  ']': '」',
  '{': '『',
  '}': '』',
  $: '$',
  '"': ['「', '」'],
  "'": ['『', '』'],
};

export interface WithDirectText<State> {
  inner: State;
  /** The last two characters typed directly, if nothing has come since. */
  recent: string;
  /** The keys of the quotes that are open. */
  openQuotes: string;
}

const PRINTABLE = /^[ -~]$/;
/** As in `3.14` and `12:30`. */
const NUMBER_GOING_ON = /\d[.:]$/;
/** One capital starts a word such as `Google`. After several, as in `QQ`, small letters are Chinese again. */
const LATIN_GOING_ON = /([A-Z]|(^|[^A-Z])[A-Za-z][a-z]|[A-Z][a-z]{2})$/;

function signFor(punctuation: Punctuation, text: string, { recent, openQuotes }: WithDirectText<unknown>): string {
  const sign = lookUp(punctuation, text);
  if (!sign || NUMBER_GOING_ON.test(recent + text)) return text;
  if (typeof sign === 'string') return sign;
  const [open, close] = sign;
  return openQuotes.includes(text) ? close : open;
}

const toggle = (keys: string, key: string): string => (keys.includes(key) ? keys.replace(key, '') : keys + key);

/** Adds direct text to a method. It gets the keys that the method passes on, and commits what is pending first. */
export function withDirectText<State>(
  method: BoardMethod<State>,
  punctuation: Punctuation,
): BoardMethod<WithDirectText<State>> {
  type Outer = WithDirectText<State>;

  const wrap = ({ openQuotes }: Outer, { state, commit }: Outcome<State>): Outcome<Outer> => ({
    state: { inner: state, recent: '', openQuotes },
    commit,
  });

  function typeDirectly(state: Outer, text: string): Outcome<Outer> {
    const isQuote = Array.isArray(lookUp(punctuation, text));
    const openQuotes = isQuote ? toggle(state.openQuotes, text) : state.openQuotes;
    return {
      state: { inner: method.initial, recent: (state.recent + text).slice(-2), openQuotes },
      commit: method.finish(state.inner) + signFor(punctuation, text, state),
    };
  }

  function key(state: Outer, typed: TypedKey): Outcome<Outer> | undefined {
    const { text = '' } = typed;
    if (text && LATIN_GOING_ON.test(state.recent + text)) return typeDirectly(state, text);
    if (!text && !method.pending(state.inner)) return undefined;
    const outcome = method.key(state.inner, typed);
    if (outcome) return wrap(state, outcome);
    // Passing a key on forgets the open quotes.
    const passesOn = !PRINTABLE.test(text) || (text === ' ' && !state.openQuotes);
    return passesOn ? undefined : typeDirectly(state, text);
  }

  function legend(state: Outer, text: string, board: { isPhone: boolean }): string | undefined {
    if (LATIN_GOING_ON.test(state.recent + text)) return undefined;
    const shown = method.legend?.(state.inner, text, board) ?? signFor(punctuation, text, state);
    return shown === text ? undefined : shown;
  }

  return {
    pendingIn: 'board',
    script: method.script,
    label: method.label,
    lang: method.lang,
    switchesWithShift: true,
    initial: { inner: method.initial, recent: '', openQuotes: '' },
    key,
    legend,
    pending: ({ inner }) => method.pending(inner),
    finish: ({ inner }) => method.finish(inner),
    segments: ({ inner }) => method.segments?.(inner) ?? [{ text: method.pending(inner) }],
    page: ({ inner }) => method.page(inner),
    choose: (state, index) => wrap(state, method.choose(state.inner, index)),
    turnPage(state, direction) {
      const inner = method.turnPage(state.inner, direction);
      return inner === state.inner ? state : { ...state, inner };
    },
    learn: (before, { state, commit }) => method.learn?.(before.inner, { state: state.inner, commit }),
    loadMore: method.loadMore,
  };
}
