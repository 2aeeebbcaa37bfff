import type { TypedKey } from '../../key-event.js';
import { TRADITIONAL_PUNCTUATION, withDirectText } from '../chinese/direct-text.js';
import { loadFirst } from '../chinese/downloads.js';
import { browse, indexOfDigit, indexOnPage, pageOf, turnPage } from '../conversion/paging.js';
import { RecentChoices } from '../conversion/recent-choices.js';
import type { BoardMethod, Candidate, Outcome } from '../method.js';
import { CodeTable, type Coded, WILDCARD } from './code-table.js';

interface State {
  keys: string;
  candidates: readonly Candidate[];
  cursor: number;
  /** What has just been chosen in place of the first candidate, for `learn`. */
  correction?: string;
}

const INITIAL: State = { keys: '', candidates: [], cursor: 0 };
const LONGEST_CODE = 5;
const LETTER = /^[a-z]$/;
/** For the keys from A to Z. */
const RADICALS = '日月金木水火土竹戈十大中一弓人心手口尸廿山女田難卜重';

/** The codes that Windows has for the usual signs. Unihan has none. */
const SIGN_CODES = `zxab，zxac、zxad。zxag；zxah：zxai？zxaj！zxal…zxay—zxbe（zxbf）zxbq【zxbr】zxbu《zxbv》
  zxby〈zxca〉zxcd「zxce」zxch『zxci』`;

const CODE_LISTS: (() => Promise<{ codes: string }>)[] = [
  () => import('../chinese/generated/cangjie-1.js'),
  () => import('../chinese/generated/cangjie-2.js'),
];

const radicalsOf = (keys: string): string =>
  keys.replace(/[a-z]/g, (key) => RADICALS[key.charCodeAt(0) - 'a'.charCodeAt(0)]!);

/** With no character for them, the keys are kept as letters. */
const finish = ({ keys, candidates, cursor }: State): string => candidates[cursor]?.text ?? keys;

function take(state: State, index: number): Outcome<State> {
  const text = state.candidates[index]?.text;
  if (!text) return { state };
  return { state: index ? { ...INITIAL, correction: text } : INITIAL, commit: text };
}

const choose = (state: State, index: number): Outcome<State> => take(state, indexOnPage(state, index));

function cangjie(table: CodeTable): BoardMethod<State> {
  const learnt = new RecentChoices();

  function stateFor(keys: string): State {
    if (!keys) return INITIAL;
    const choice = learnt.get(keys);
    // A learnt character never displaces one whose whole code this is: 日 stays 日.
    const rank = ({ text, code }: Coded): number => (code === keys ? 0 : 2) + (text === choice ? 0 : 1);
    const typed = keys.includes(WILDCARD) ? 0 : keys.length;
    const found = table.find(keys).sort((a, b) => rank(a) - rank(b));
    const candidates = found.map(({ text, code }) => ({ text, note: radicalsOf(code.slice(typed)) || undefined }));
    return { keys, candidates, cursor: 0 };
  }

  function type(state: State, key: string): Outcome<State> {
    if (state.keys.length < LONGEST_CODE) return { state: stateFor(state.keys + key) };
    // A full code that gives nothing is a slip. It waits to be corrected, and is not committed as letters.
    if (!state.candidates.length) return { state };
    return { state: stateFor(key), commit: finish(state) };
  }

  function key(state: State, { key, text = '' }: TypedKey): Outcome<State> | undefined {
    if (LETTER.test(text)) return type(state, text);
    if (!state.keys) return undefined;
    const digit = indexOfDigit(text);
    if (digit !== undefined) return choose(state, digit);

    switch (text || key) {
      case WILDCARD:
        return state.keys.length < LONGEST_CODE ? type(state, WILDCARD) : undefined;
      case ' ':
        return take(state, state.cursor);
      case 'Enter':
      case 'ModeChange':
        return { state: INITIAL, commit: state.keys };
      case 'Escape':
        return { state: INITIAL };
      case 'Backspace':
        return { state: stateFor(state.keys.slice(0, -1)) };
      default: {
        const browsed = browse(state, text || key);
        return browsed && { state: browsed };
      }
    }
  }

  return {
    pendingIn: 'board',
    script: 'cangjie',
    label: '倉',
    lang: 'zh-Hant',
    initial: INITIAL,
    key,
    finish,
    choose,
    turnPage,
    pending: ({ keys }) => radicalsOf(keys),
    page: ({ candidates, cursor }) => pageOf(candidates, cursor),
    legend: (_, text) => (LETTER.test(text) ? radicalsOf(text) : undefined),
    learn({ keys }, { state: { correction } }) {
      if (correction) learnt.remember(keys, correction);
    },
  };
}

export async function create(): Promise<BoardMethod[]> {
  const table = new CodeTable();
  await table.read(SIGN_CODES);
  const loadMore = await loadFirst(CODE_LISTS.map((download) => async () => table.read((await download()).codes)));
  return [withDirectText({ ...cangjie(table), loadMore }, TRADITIONAL_PUNCTUATION)];
}
