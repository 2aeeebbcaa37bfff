// With `enterkeyhint` next or previous, a cap's Enter moves the focus, as a phone's does.
import { isField } from '../dom/field.js';
import { enterHintOf } from '../dom/field-kind.js';
import { hasFocus } from './borrow-focus.js';
import { type TypedKey, dispatchKey, isChord } from './key-event.js';
import { goToField } from './next-field.js';
import { tabFrom } from './tab.js';

/** Where a key leads from a field, if anywhere. Keys that stand in for real ones lead nowhere. */
export function sideFor(field: Element, key: TypedKey): 'previous' | 'next' | undefined {
  const isPlainEnter = key.key === 'Enter' && !key.origin && !key.shift && !isChord(key);
  const hint = isPlainEnter && isField(field) && enterHintOf(field);
  return hint === 'next' || hint === 'previous' ? hint : undefined;
}

/** Sends the keydown, and moves on unless the page has taken the key. Past the last field, it goes where Tab would. */
export function moveOn(field: HTMLElement, enter: TypedKey, side: 'previous' | 'next'): void {
  const keydown = dispatchKey(field, 'keydown', enter);
  if (keydown.defaultPrevented || !hasFocus(field)) return;
  // Components such as Shoelace's submit a moment later, unless the event has been cancelled by then.
  keydown.preventDefault();
  const hasMoved = goToField(field, side);
  if (!hasMoved) tabFrom(field, side === 'previous');
}
