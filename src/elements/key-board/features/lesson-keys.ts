// How a lesson shares the keys with its page.
import { isField } from '../../../dom/field.js';
import { focusFor } from '../../../dom/windows.js';
import type { KeyChange } from '../../../input/key-state.js';
import { isOwnEvent } from '../../../input/own-events.js';
import type { BoardHandle } from '../contracts.js';
import { popUps } from '../pop-ups.js';
import type { LessonProgress, Verdict } from './lesson-progress.js';

/** Outside a field, Space scrolls, and in Firefox the other two open a search. */
const KEYS_OF_BROWSER = [' ', '/', "'"];
const KEYS_OF_CONTROLS = ['Enter', 'NumpadEnter', 'Space'];
const CONTROLS = 'button, a[href], summary, select, input';

/** The field that the board is for, and not just one that has the focus. */
export const ownFieldOf = ({ host, typewriter }: BoardHandle): Element | undefined =>
  host.for || popUps.has(host) ? typewriter.findField() : undefined;

/** Whether a key is for something else: a shortcut, another field, or a button that the learner is working. */
export function isForPage(board: BoardHandle, { code, event }: KeyChange, { nextPress }: LessonProgress): boolean {
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !board.level.altGr;
  if (isChord) return true;
  const focus = focusFor(board.host);
  if (isField(focus)) {
    const ownField = ownFieldOf(board);
    return !!ownField && focus !== ownField;
  }
  return KEYS_OF_CONTROLS.includes(code) && code !== nextPress?.code && !isOwnEvent(event) && focus.matches(CONTROLS);
}

/** Whether a key that the lesson has judged would also submit its form, or take the learner elsewhere. */
export function disturbsLesson(board: BoardHandle, { key }: KeyChange, verdict: Verdict): boolean {
  const focus = focusFor(board.host);
  if (focus === ownFieldOf(board)) return key === 'Tab' || (key === 'Enter' && focus.localName === 'input');
  return !isField(focus) && verdict !== 'mistake' && KEYS_OF_BROWSER.includes(key);
}
