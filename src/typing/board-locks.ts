import type { KeyChange } from '../input/key-state.js';
import type { BoardLock } from './key-kinds.js';

/** A board's Caps Lock and Num Lock. They are the real keyboard's, except where a cap has overruled that. */
export class BoardLocks {
  readonly #isReallyOn: (lock: BoardLock) => boolean;
  /** Num Lock starts on, as many keyboards have none to tell of. */
  readonly #overruled = new Map<BoardLock, boolean>([['NumLock', true]]);

  constructor(isReallyOn: (lock: BoardLock) => boolean) {
    this.#isReallyOn = isReallyOn;
  }

  isOn(lock: BoardLock): boolean {
    return this.#overruled.get(lock) ?? this.#isReallyOn(lock);
  }

  /** Whether a lock is on, if it differs from the real keyboard's. */
  overrulingOf(lock: BoardLock): boolean | undefined {
    const isOn = this.isOn(lock);
    return isOn === this.#isReallyOn(lock) ? undefined : isOn;
  }

  set(lock: BoardLock, isOn: boolean): void {
    this.#overruled.set(lock, isOn);
    this.#settle(lock, this.#isReallyOn(lock));
  }

  /** Takes note of a key of the real keyboard. */
  follow({ code, key, down }: KeyChange): void {
    // These show that the real keyboard has a number pad, and how it is set.
    if (down && (key === 'NumLock' || /^Numpad\d/.test(code))) this.#overruled.delete('NumLock');
    for (const lock of this.#overruled.keys()) this.#settle(lock, this.#isReallyOn(lock));
  }

  /** Tells Caps Lock for a real keydown that the stream of keys has yet to hear, and that may be the first to tell of it. */
  readCapsLock(event: KeyboardEvent): boolean {
    const isReallyOn = event.getModifierState('CapsLock');
    this.#settle('CapsLock', isReallyOn);
    return this.#overruled.get('CapsLock') ?? isReallyOn;
  }

  /** Once the real lock agrees with the cap, it counts again. */
  #settle(lock: BoardLock, isReallyOn: boolean): void {
    if (this.#overruled.get(lock) === isReallyOn) this.#overruled.delete(lock);
  }
}
