// A list of candidates, shown a page at a time. A state holds only a cursor: an index into the whole list.
import type { Candidate, CandidatePage } from '../method.js';
import { isCaretKey } from './caret-keys.js';

/** One for each of the digits 1 to 9. */
export const PAGE_SIZE = 9;

/** The index of the first candidate on the cursor's page. */
const pageStart = (cursor: number): number => cursor - (cursor % PAGE_SIZE);

/** The page that has the cursor. `hasDigits` says that the digits choose, and so labels the candidates with them. */
export function pageOf(all: readonly Candidate[], cursor: number, hasDigits = true): CandidatePage | undefined {
  const start = pageStart(cursor);
  const shown = all.slice(start, start + PAGE_SIZE);
  if (!shown.length) return undefined;
  return {
    candidates: shown.map(({ text, note }, index) => ({ text, note, label: hasDigits ? `${index + 1}` : undefined })),
    selected: cursor - start,
    hasPrevious: start > 0,
    hasNext: start + PAGE_SIZE < all.length,
  };
}

/** The cursor at the start of the page before or after. With no such page, it stays. */
export function turnCursor(all: readonly Candidate[], cursor: number, direction: 'previous' | 'next'): number {
  const start = pageStart(cursor) + (direction === 'next' ? PAGE_SIZE : -PAGE_SIZE);
  return start >= 0 && start < all.length ? start : cursor;
}

/** The index within a page that a key's text chooses, if it is one of the digits. */
export const indexOfDigit = (text = ''): number | undefined => (/^[1-9]$/.test(text) ? Number(text) - 1 : undefined);

/** A state that holds its candidates and its cursor itself. */
interface Listing {
  candidates: readonly Candidate[];
  cursor: number;
}

/** Where there is no such candidate, it gives the same state. */
const withCursor = <State extends Listing>(state: State, cursor: number): State =>
  state.candidates[cursor] && cursor !== state.cursor ? { ...state, cursor } : state;

export const moveCursor = <State extends Listing>(state: State, step: 1 | -1): State =>
  withCursor(state, state.cursor + step);

export const turnPage = <State extends Listing>(state: State, direction: 'previous' | 'next'): State =>
  withCursor(state, turnCursor(state.candidates, state.cursor, direction));

/** The index in the whole list of a candidate on the page that shows. */
export const indexOnPage = ({ cursor }: { cursor: number }, index: number): number => pageStart(cursor) + index;

/** The keys with which pinyin and Cangjie look through their candidates. Any other gives `undefined`. */
export function browse<State extends Listing>(state: State, key: string): State | undefined {
  switch (key) {
    case '-':
    case 'PageUp':
      return turnPage(state, 'previous');
    case '=':
    case 'PageDown':
      return turnPage(state, 'next');
    case 'ArrowLeft':
    case 'ArrowUp':
      return moveCursor(state, -1);
    case 'ArrowRight':
    case 'ArrowDown':
      return moveCursor(state, 1);
    default:
      return isCaretKey(key) ? state : undefined;
  }
}
