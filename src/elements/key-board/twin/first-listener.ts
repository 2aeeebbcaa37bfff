// Listeners on the window run in the order that they were added, so the pop-up takes its place before it is needed.
import { listen } from '../../../dom/listen.js';

export const KEY_EVENTS = 'keydown keyup';
export const FOCUS_EVENTS = 'focus blur focusin focusout';
export const POINTER_EVENTS =
  'pointerdown pointerup mousedown mouseup touchstart touchend click dblclick auxclick contextmenu';

const listeners = new Map<(event: Event) => void, string[]>();

function callListeners(event: Event): void {
  if (!listeners.size) return;
  for (const [listener, types] of [...listeners].reverse()) {
    if (types.includes(event.type) && !event.cancelBubble) listener(event);
  }
}

/** From now on, no listener that the page adds comes before those of `listenFirst`. */
export function reserveFirstPlace(view: Window): void {
  listen(view, `${KEY_EVENTS} ${FOCUS_EVENTS} ${POINTER_EVENTS}`, callListeners, true);
}

/** Hears key, focus or pointer events before the page does, and before those who asked earlier. Returns the undo. */
export function listenFirst<Type extends Event>(types: string, listener: (event: Type) => void): () => void {
  const untyped = listener as (event: Event) => void;
  listeners.set(untyped, types.split(' '));
  return () => listeners.delete(untyped);
}
