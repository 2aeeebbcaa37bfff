// Events for the page's functions, where no real one tells the key. They are never dispatched.
import type { Stroke } from '../keys/stroke.js';

function keyEventAt(target: unknown, type: string, init?: KeyboardEventInit): KeyboardEvent {
  const event = new (globalThis.KeyboardEvent ?? Event)(type, init);
  return Object.defineProperty(event, 'target', { value: target });
}

export const keyDownAt = (target: unknown, init?: KeyboardEventInit): KeyboardEvent =>
  keyEventAt(target, 'keydown', { cancelable: true, ...init });

/** What has made a key-up get lost, such as a `blur`. */
export interface Interruption {
  type?: string;
  target?: unknown;
}

/** It stands for the key's own key-up, and has the type and the target of the interruption. */
export const lostKeyUp = ({ eventKey, code }: Stroke, { type = 'blur', target }: Interruption): KeyboardEvent =>
  keyEventAt(target, type, { key: eventKey, code });
