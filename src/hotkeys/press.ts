import type { Reading } from '../keys/readings.js';
import type { Stroke } from '../keys/stroke.js';
import type { Binding } from './binding.js';
import type { Place } from './surroundings.js';
import type { Cursor } from './trie.js';

/** One key, from its keydown until it is let go. */
export interface Press {
  /** Typed as the DOM's event for handlers' sake, though it may be a plain key object. */
  event: KeyboardEvent;
  stroke: Stroke;
  readings: Reading[];
  place: Place;
  isRepeat: boolean;
  /** The point of a sequence that this press went on from. Its auto-repeats start there too. */
  origin?: Cursor[];
  /** The binding that it fired. Its auto-repeats stay prevented, even if that has moved the focus into a field. */
  taker?: Binding;
  /** What waits for its release. Unset unless the key is held. */
  onRelease?: ((event: KeyboardEvent) => void)[];
}

export function afterRelease(press: Press, action: (event: KeyboardEvent) => void): void {
  if (press.onRelease) press.onRelease.push(action);
  else action(press.event);
}
