// Chromium and WebKit scroll to the caret after a real key, but not after a script's edit or move.
import { ancestorsOf } from '../dom/tree.js';
import { messageOf, warn } from '../keys/error.js';
import { overflows } from './drawn-tree.js';
import type { Move } from './move.js';
import { OnDemand } from './on-demand.js';

export const revealing = new OnDemand(() => import('./reveal.js'));

/** Call it after an edit, or else a move. No key waits for the download, which only a page that can scroll needs. */
export function keepCaretInView(field: HTMLElement, move?: Move, knownOffset?: number): void {
  const reveal = (): void => revealing.value?.revealCaret(field, move, knownOffset);
  if (revealing.value) reveal();
  else if (ancestorsOf(field).some(overflows)) revealing.load().then(reveal, (error) => warn(messageOf(error)));
}
