/** Marks the key events that boards have sent, so that every copy of this module on a page knows them. */
const ORIGIN = Symbol.for('keyboard-elements.origin');

type Marked = KeyboardEvent & { [ORIGIN]?: KeyboardEvent };

/** `origin` is the real event that it stands in for, if any. */
export function markAsOwn(event: Marked, origin?: KeyboardEvent): void {
  event[ORIGIN] = origin;
}

/** Whether a board sent this event, rather than a real keyboard. */
export const isOwnEvent = (event: Event): boolean => ORIGIN in event;

/** What the real keyboard sent. There is nothing behind a press on a cap. */
export const realEventOf = (event: Marked): KeyboardEvent | undefined => (isOwnEvent(event) ? event[ORIGIN] : event);
