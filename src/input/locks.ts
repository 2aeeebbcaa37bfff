import type { Platform } from '../keys/platform.js';
import { realEventOf } from './own-events.js';

const LOCKS = ['CapsLock', 'NumLock', 'ScrollLock'] as const;
export type Lock = (typeof LOCKS)[number];

/** The real keyboard's Caps, Num and Scroll Lock, as far as its events have told. A board's caps don't change them. */
export class Locks {
  readonly #on: Record<Lock, boolean> = { CapsLock: false, NumLock: false, ScrollLock: false };
  /** WebKit never flags Num Lock or Scroll Lock, so their missing flag means nothing until one has been seen. */
  readonly #isFlagged: Record<Lock, boolean> = { CapsLock: true, NumLock: false, ScrollLock: false };
  #isKnown = false;

  isOn(lock: Lock): boolean {
    return this.#on[lock] === true;
  }

  read(heard: KeyboardEvent, key: string, down: boolean, platform: Platform): void {
    const event = realEventOf(heard);
    const isLockKey = key.endsWith('Lock');
    if (!event?.getModifierState || !(down || isLockKey)) return;
    for (const lock of LOCKS) {
      const flag = event.getModifierState(lock);
      if (flag) this.#isFlagged[lock] = true;
      // On Linux, browsers differ on whether a lock key's own events tell the state before it or after it.
      const isTrusted = this.#isFlagged[lock] && (lock !== key || !this.#isKnown || platform !== 'linux');
      if (isTrusted) this.#on[lock] = flag;
      else if (lock === key && down && !event.repeat) this.#on[lock] = !this.#on[lock];
    }
    // With no flag to go by, the number pad's own keys tell.
    const isPadDigit = /^Numpad\d/.test(event.code) && !event.shiftKey;
    if (isPadDigit && !this.#isFlagged.NumLock) this.#on.NumLock = /\d/.test(event.key);
    if (!down || !isLockKey) this.#isKnown = true;
  }
}
