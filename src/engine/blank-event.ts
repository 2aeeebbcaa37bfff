/** An event for the page's functions where no real keydown tells the key. It is never dispatched. */
export function keyDownAt(target: unknown, init?: KeyboardEventInit): KeyboardEvent {
  const event = new (globalThis.KeyboardEvent ?? Event)('keydown', { cancelable: true, ...init });
  return Object.defineProperty(event, 'target', { value: target });
}
