// The contract between a keyboard's keys and the elements that show them.
import type { Sequence } from '../keys/chord.js';
import type { Lock } from './locks.js';
import type { Press } from './press.js';
import type { Settings } from './settings.js';

export interface HeldKey {
  code: string;
  key: string;
}

/** A key going down or up. For a key-up that was lost, `event` is the next key's, or has the type `blur` or the like. */
export interface KeyChange extends HeldKey {
  down: boolean;
  repeat: boolean;
  event: KeyboardEvent;
}

export interface KeyWatcher {
  /** A key has gone down or up. Never called for a password field. */
  key?(change: KeyChange, press: Press): void;
  /** The settings, the bindings, the modes, the keymap or the pending sequence have changed. */
  change?(): void;
}

export interface KeyState {
  readonly settings: Readonly<Settings>;
  /** In the order that they were pressed. */
  readonly held: HeldKey[];
  isLocked(lock: Lock): boolean;
  /** The keys that run a command now, unless the page doesn't know it. */
  keysOf(command: string): Sequence[] | undefined;
  /** How many steps of a bound sequence a press has completed. Undefined if nothing is bound to it. */
  progress(steps: Sequence, press: Press): number | undefined;
  /** Returns the undo. */
  subscribe(watcher: KeyWatcher): () => void;
}
