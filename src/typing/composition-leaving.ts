// The ways in which a visitor moves on from a composition whose text has yet to change, as a last n does to ん.
import { type TextControl, isUnheard } from '../dom/field.js';
import { listen, undoAll } from '../dom/listen.js';
import { isWithin } from '../dom/tree.js';
import { listenAround, windowOf } from '../dom/windows.js';
import { isOwnEvent } from '../input/own-events.js';
import { watchLeaving } from './leaving.js';

/** Calls back at the first sign, before the page's own listeners. Returns the undo. */
export function onLeaving(field: HTMLElement, board: Element | undefined, leave: (sign: Event) => void): () => void {
  function onSign(event: Event): void {
    if (!isOwnEvent(event)) leave(event);
  }

  /** A script's move of the focus gives no earlier sign. Our own moves, as to a cap and back, are no leaving. */
  function onLoss(event: Event): void {
    if (event.composedPath()[0] === field && !isUnheard('blur')) leave(event);
  }

  /** A keyboard user is on the caps between keys, and leaves from there. */
  function onFocus(event: Event): void {
    const focus = event.composedPath()[0] as Element;
    const isNear = isWithin(field, focus) || (board && (isWithin(focus, board) || isWithin(board, focus)));
    if (!isNear && !isUnheard('blur')) leave(event);
  }

  return undoAll([
    watchLeaving(field, board, onSign),
    listen(windowOf(field), 'change blur', onLoss, true),
    // `change` does not leave a shadow tree.
    listen(field.getRootNode(), 'change', onLoss, true),
    listenAround(board ?? field, 'focusin', onFocus),
  ]);
}

/**
 * Replaces the text before the caret of a control that has lost the focus. A command would need the focus back, which
 * in Firefox ends the move that is under way, and elsewhere causes a second `change`.
 */
export function replaceUnfocused(field: TextControl, length: number, text: string, isChanging: boolean): void {
  const { Event, InputEvent } = windowOf(field);
  const end = field.selectionEnd!;
  field.setRangeText(text, end - length, end, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText', data: text }));
  if (!isChanging) field.dispatchEvent(new Event('change', { bubbles: true }));
}
