import type { Binding, Match } from '../../engine/binding.js';
import type { KeyChange } from '../../input/key-state.js';
import type { KeyEventLike, Stroke } from '../../keys/stroke.js';

/** What became of one press. */
export interface Attempt {
  event: KeyboardEvent;
  /** The binding that took the press. */
  binding?: Binding;
  /** In words: what happened, and why each binding for these keys that did not fire was passed over. */
  notes: string[];
}

/** Ways into the engine. None of them sees text that is typed into a password field. */
export interface Hooks {
  /** Before a press is matched. Return `false` to ignore it, or a key object to match in its place. */
  press?(event: KeyboardEvent): KeyEventLike | boolean | void;
  /** Around every handler, which runs only if you call `next`. */
  run?(match: Match, next: () => void): void;
  /** After every press, whether it fired or not. */
  attempt?(attempt: Attempt): void;
  /** After a press that no binding took. */
  unhandled?(event: KeyboardEvent): void;
  /** A key has gone down or up. */
  key?(change: KeyChange): void;
  /** The bindings, the modes, the keymap or the pending sequence have changed. */
  change?(): void;
}

/** For the features that are built on hooks. */
export interface AllHooks extends Hooks {
  press?(event: KeyboardEvent, stroke?: Stroke): KeyEventLike | boolean | void;
}
