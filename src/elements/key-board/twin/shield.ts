// To the page, using the pop-up is neither a click outside nor a loss of focus: it hears of neither.
import { listen, undoAll } from '../../../dom/listen.js';
import { isWithin } from '../../../dom/tree.js';
import { cancelClick } from '../pointer-controller.js';
import { FOCUS_EVENTS, POINTER_EVENTS, listenFirst } from './first-listener.js';
import type { Frame } from './frame.js';

/** Takes an event from the page, and sends a copy that stays in its target's shadow tree. Returns false if cancelled. */
export function divert(event: Event, target = event.composedPath()[0]!): boolean {
  event.stopImmediatePropagation();
  // A plain event, because a copy made as a KeyboardEvent does not work the caps in Firefox.
  const copy = new Event(event.type, { bubbles: true, cancelable: true });
  for (const name in event) {
    if (!(name in copy)) Reflect.set(copy, name, Reflect.get(event, name));
  }
  const isAllowed = target.dispatchEvent(copy);
  if (!isAllowed) event.preventDefault();
  return isAllowed;
}

/** Keeps presses on the pop-up from the page. Returns the undo. */
export function shieldPointer({ popUp, board }: Frame): () => void {
  return listenFirst(POINTER_EVENTS, (event) => {
    const path = event.composedPath();
    if (!path.includes(popUp)) return;
    // The field keeps the focus.
    if (event.type === 'mousedown') event.preventDefault();
    if (event.type === 'touchend' && path[0] === board) cancelClick(event);
    const isUsed = !/^(mouse|touchstart)/.test(event.type) && path[0] !== board && path[0] !== popUp;
    if (isUsed) divert(event);
    else event.stopImmediatePropagation();
  });
}

/** Keeps the focus's moves between the field and the pop-up from the page. Returns the undo. */
export function shieldFocus({ popUp, board }: Frame, field: HTMLElement): () => void {
  function hideInnerMove(event: FocusEvent): void {
    const path = event.composedPath();
    const other = event.relatedTarget as Element | null;
    // A field in a shadow tree is seen from here as its host.
    const isOtherOurs = !!other && (isWithin(other, popUp) || isWithin(field, other));
    const isInnerMove = path.includes(popUp) ? isOtherOurs : path.includes(field) && isWithin(other, popUp);
    if (!isInnerMove) return;
    event.stopImmediatePropagation();
    // The board does not hear of it either, and its echo depends on having the focus.
    board.requestUpdate();
  }

  /** A press on the page then takes the focus from the field, where the page believes it to be. */
  function handBack(event: Event): void {
    if (popUp.matches(':focus-within') && !event.composedPath().includes(popUp)) field.focus({ preventScroll: true });
  }

  return undoAll([
    listenFirst(FOCUS_EVENTS, hideInnerMove),
    // A move within one shadow tree never reaches the window.
    listen(popUp.getRootNode(), FOCUS_EVENTS, hideInnerMove, true),
    listenFirst('pointerdown', handBack),
  ]);
}
