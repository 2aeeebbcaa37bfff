import type { Reading } from '../keys/readings.js';
import type { Stroke } from '../keys/stroke.js';

/** One key, from its keydown until it is let go. */
export interface Press {
  /** Typed as the DOM's event for handlers' sake, though it may be a plain key object. */
  event: KeyboardEvent;
  stroke: Stroke;
  readings: Reading[];
  /** What the key went to. */
  target: unknown;
  /** That is a password field. */
  isSecret: boolean;
  isRepeat: boolean;
  /** Modifiers went down and up with no other key. The event is the key-up. */
  isTap: boolean;
  /** For an auto-repeat, the press that began the hold. */
  first: Press | undefined;
  /** What waits for its release. Unset unless the key is held. */
  onRelease: ((event: KeyboardEvent) => void)[] | undefined;
}

export function afterRelease(press: Press, action: (event: KeyboardEvent) => void): void {
  const { onRelease } = press.first ?? press;
  if (onRelease) onRelease.push(action);
  else action(press.event);
}
