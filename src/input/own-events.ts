/** The key events that boards have sent, each with the real event that it stands in for, if any. */
const origins = new WeakMap<Event, KeyboardEvent | undefined>();

export function markAsOwn(event: KeyboardEvent, origin?: KeyboardEvent): void {
  origins.set(event, origin);
}

/** Whether a board sent this event, rather than a real keyboard. */
export const isOwnEvent = (event: Event): boolean => origins.has(event);

/** What the real keyboard sent. There is nothing behind a press on a cap. */
export const realEventOf = (event: KeyboardEvent): KeyboardEvent | undefined =>
  isOwnEvent(event) ? origins.get(event) : event;
