import type { Platform } from '../keys/platform.js';

const LOCKS = ['CapsLock', 'NumLock', 'ScrollLock'] as const;
export type Lock = (typeof LOCKS)[number];

/** Caps, Num and Scroll Lock, as far as key events have told. */
export class Locks {
  readonly #on: Record<Lock, boolean> = { CapsLock: false, NumLock: false, ScrollLock: false };
  #isKnown = false;

  isOn(lock: Lock): boolean {
    return this.#on[lock] === true;
  }

  read(event: KeyboardEvent, key: string, down: boolean, platform: Platform): void {
    const isLockKey = key.endsWith('Lock');
    if (!event.getModifierState || !(down || isLockKey)) return;
    for (const lock of LOCKS) {
      // On Linux, browsers differ on whether a lock key's own events tell the state before it or after it.
      if (lock !== key || !this.#isKnown || platform !== 'linux') this.#on[lock] = event.getModifierState(lock);
      else if (down && !event.repeat) this.#on[lock] = !this.#on[lock];
    }
    this.#isKnown ||= !(down && isLockKey);
  }
}
