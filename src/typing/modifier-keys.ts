import type { KeyChange } from '../input/key-state.js';
import { isOwnEvent } from '../input/own-events.js';
import { isWebKit } from './engines.js';
import type { Modifiers } from './key-event.js';

type BoardLock = 'CapsLock' | 'NumLock';

/** In ms: the usual limit of a double click. */
const DOUBLE_TAP_TIME = 500;

export const isModifierKey = (code: string): boolean => /^(Shift|Control|Alt|Meta)(Left|Right)$/.test(code);
export const isLockKey = (code: string): code is BoardLock => code === 'CapsLock' || code === 'NumLock';

/** Whether an event says that a real modifier is down, or else can't tell. */
function mayBeDown(code: string, key: string, event: KeyboardEvent | MouseEvent): boolean {
  if (key === 'AltGraph') {
    // WebKit does not flag it, and the pop-up's copy of an event can't be asked.
    return isWebKit() || !event.isTrusted || event.altKey || event.getModifierState('AltGraph');
  }
  if (code.startsWith('Shift')) return event.shiftKey;
  if (code.startsWith('Control')) return event.ctrlKey;
  return code.startsWith('Alt') ? event.altKey : event.metaKey;
}

/** Which modifier keys are down for one board, on the screen and on the real keyboard, and which locks are on. */
export class ModifierKeys {
  /** Down until the next key has been pressed. */
  readonly #latched = new Set<string>();
  /** Down under a finger, each with whether another key has been pressed meanwhile. */
  readonly #held = new Map<string, boolean>();
  /** Down on the real keyboard, each with its `key`. */
  readonly #real = new Map<string, string>();
  readonly #isReallyLocked: (lock: BoardLock) => boolean;
  /** The locks that differ from the real keyboard's. Num Lock starts on, as many keyboards have none to tell of. */
  readonly #overruled = new Map<BoardLock, boolean>([['NumLock', true]]);
  #lastShiftTap = 0;

  constructor(isReallyLocked: (lock: BoardLock) => boolean) {
    this.#isReallyLocked = isReallyLocked;
  }

  /** The keys that are down on the screen. */
  get codes(): string[] {
    return [...new Set([...this.#latched, ...this.#held.keys()])];
  }

  isLocked(lock: BoardLock, isReallyOn = this.#isReallyLocked(lock)): boolean {
    return this.#overruled.get(lock) ?? isReallyOn;
  }

  setLock(lock: BoardLock, isOn: boolean): void {
    this.#overruled.set(lock, isOn);
    this.settle(lock);
  }

  /** Once the real lock agrees with the cap, it counts again. */
  settle(lock: BoardLock, isReallyOn = this.#isReallyLocked(lock)): void {
    if (this.#overruled.get(lock) === isReallyOn) this.#overruled.delete(lock);
  }

  hold(code: string): void {
    this.#held.set(code, false);
  }

  /** Whether a finger is on a key, and no other key has been pressed meanwhile. */
  isTapped(code: string): boolean {
    return this.#held.get(code) === false;
  }

  release(code: string): void {
    this.#held.delete(code);
  }

  toggleLatch(code: string): void {
    if (this.#latched.has(code)) this.#latched.delete(code);
    else this.#latched.add(code);
  }

  /** A tap on a Shift that stands in for Caps Lock too. */
  tapLockingShift(code: string): void {
    const now = performance.now();
    const isDoubleTap = this.#latched.has(code) && now - this.#lastShiftTap < DOUBLE_TAP_TIME;
    this.#lastShiftTap = now;
    if (this.isLocked('CapsLock')) this.#latched.delete(code);
    else this.toggleLatch(code);
    this.setLock('CapsLock', isDoubleTap);
  }

  /** Another key has been pressed, which uses a latch up. */
  spend(code: string): void {
    this.#latched.delete(code);
    if (this.#held.has(code)) this.#held.set(code, true);
  }

  /** Forgets what is down on the real keyboard, whose key-ups will not be heard. */
  forgetReal(): void {
    this.#real.clear();
  }

  /** Key-ups get lost, as to a system's screenshot tool. Every real key or pointer event tells what is still down. */
  correct(event: KeyboardEvent | MouseEvent): void {
    for (const [code, key] of this.#real) if (!mayBeDown(code, key, event)) this.#real.delete(code);
  }

  follow({ code, key, down, event }: KeyChange): void {
    if (!down) this.#real.delete(code);
    if (isOwnEvent(event)) return;
    if (down && isModifierKey(code)) this.#real.set(code, key);
    // These show that the real keyboard has a number pad, and how it is set.
    if (down && (key === 'NumLock' || /^Numpad\d/.test(code))) this.#overruled.delete('NumLock');
    this.settle('CapsLock');
    this.settle('NumLock');
  }

  read(hasAltGr: boolean): Modifiers {
    const codes = [...this.codes, ...this.#real.keys()];
    const has = (name: string): boolean => codes.some((code) => code.startsWith(name));
    const altGr = hasAltGr && has('AltRight');
    return {
      // Windows holds Ctrl down along with a real AltGr.
      ctrl: has('Control') && !(altGr && this.#real.has('AltRight')),
      alt: has(hasAltGr ? 'AltLeft' : 'Alt'),
      shift: has('Shift'),
      meta: has('Meta'),
      altGr,
      capsLock: this.isLocked('CapsLock'),
      numLock: this.isLocked('NumLock'),
    };
  }
}
