import type { Platform } from '../keys/platform.js';

const LOCKS = ['CapsLock', 'NumLock', 'ScrollLock'] as const;
export type Lock = (typeof LOCKS)[number];

/** Caps, Num and Scroll Lock, as far as key events have told. */
export class Locks {
  readonly #on: Record<Lock, boolean> = { CapsLock: false, NumLock: false, ScrollLock: false };
  /** WebKit never flags Num Lock or Scroll Lock, so their missing flag means nothing until one has been seen. */
  readonly #isFlagged: Record<Lock, boolean> = { CapsLock: true, NumLock: false, ScrollLock: false };
  #isKnown = false;

  isOn(lock: Lock): boolean {
    return this.#on[lock] === true;
  }

  read(event: KeyboardEvent, key: string, down: boolean, platform: Platform): void {
    const isLockKey = key.endsWith('Lock');
    if (!event.getModifierState || !(down || isLockKey)) return;
    for (const lock of LOCKS) {
      const flag = event.getModifierState(lock);
      if (flag) this.#isFlagged[lock] = true;
      // On Linux, browsers differ on whether a lock key's own events tell the state before it or after it.
      const isTrusted = this.#isFlagged[lock] && (lock !== key || !this.#isKnown || platform !== 'linux');
      if (isTrusted) this.#on[lock] = flag;
      else if (lock === key && down && !event.repeat) this.#on[lock] = !this.#on[lock];
    }
    this.#isKnown ||= !(down && isLockKey);
  }
}
