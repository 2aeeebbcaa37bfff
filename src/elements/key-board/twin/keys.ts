// The real keyboard's ways into the pop-up, around it and out of it.
import { listen, undoAll } from '../../../dom/listen.js';
import { isVisible } from '../../../dom/tree.js';
import { focusFor } from '../../../dom/windows.js';
import { isOwnEvent } from '../../../input/own-events.js';
import { CARET_KEYS } from '../../../typing/key-kinds.js';
import { KEY_EVENTS, listenFirst } from './first-listener.js';
import type { Frame } from './frame.js';
import { divert } from './shield.js';

/** These work the caps and buttons, and a menu around the pop-up would take them for its own. */
const NAVIGATION = [...CARET_KEYS, 'Enter', ' '];

/** Keeps a press from the page: its keydown, its repeats and its release. */
function take(press: KeyboardEvent): void {
  function stop(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  stop(press);
  const stopListening = listenFirst(KEY_EVENTS, (event: KeyboardEvent) => {
    if (event.key !== press.key) return;
    if (event.repeat || event.type === 'keyup') stop(event);
    if (!event.repeat) stopListening();
  });
}

/** Where Tab stops in the pop-up: the board's buttons, its one cap, and then those of the frame. */
function stopsOf({ board, grip, closeButton }: Frame): HTMLElement[] {
  const all = board.shadowRoot!.querySelectorAll<HTMLElement>('button,key-cap');
  const inBoard = [...all].filter((one) => one.localName === 'button' || one === board.handle.currentCap?.element);
  return [...inBoard, grip, closeButton].filter(isVisible);
}

/** Handles the pop-up's keys before the page can. `dismiss` closes it and focuses the field. Returns the undo. */
export function handleKeys(frame: Frame, field: HTMLElement, dismiss: () => void): () => void {
  const { popUp, board, grip } = frame;

  function onEscape(event: KeyboardEvent): void {
    // The board may have something of its own to close first, such as a letter's variants.
    const isUnused = divert(event, board.shadowRoot!);
    take(event);
    if (isUnused) dismiss();
  }

  function moveTo(stop: HTMLElement, event: KeyboardEvent): void {
    take(event);
    stop.focus();
  }

  function enter(event: KeyboardEvent): void {
    moveTo(board.handle.currentCap?.element ?? grip, event);
  }

  /** The pop-up acts as if it came straight after its field. */
  function onTab(event: KeyboardEvent): void {
    const stops = [field, ...stopsOf(frame)];
    const next = stops[stops.indexOf(focusFor(popUp)) + (event.shiftKey ? -1 : 1)];
    if (next) moveTo(next, event);
    else dismiss();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const path = event.composedPath();
    const isInPopUp = path.includes(popUp);
    if (event.isComposing || !(isInPopUp || path.includes(field))) return;
    if (key === 'Escape') return onEscape(event);
    if (isOwnEvent(event) || ctrlKey || metaKey) return;

    const isAltAlone = altKey && !shiftKey;
    if (!isInPopUp) {
      if (isAltAlone && key === 'ArrowDown') enter(event);
    } else if (isAltAlone && key === 'ArrowUp') moveTo(field, event);
    else if (key === 'Tab') onTab(event);
    else if (NAVIGATION.includes(key)) divert(event);
  }

  // The keys of a field in a frame never reach the pop-up's window.
  const isInFrame = field.ownerDocument !== popUp.ownerDocument;
  const inFrame = isInFrame ? [listen(field.ownerDocument, 'keydown', onKeyDown, true)] : [];
  return undoAll([listenFirst('keydown', onKeyDown), ...inFrame]);
}
