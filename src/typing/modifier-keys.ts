import type { KeyChange } from '../input/key-state.js';
import { isOwnEvent } from '../input/own-events.js';
import type { BoardLocks } from './board-locks.js';
import { isWebKit } from './engines.js';
import type { Modifiers } from './key-event.js';
import { isModifierKey } from './key-kinds.js';

/** In ms: the usual limit of a double click. */
const DOUBLE_TAP_TIME = 500;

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

/** Which modifier keys are down for one board, on the screen and on the real keyboard. */
export class ModifierKeys {
  readonly locks: BoardLocks;

  /** Down until the next key has been pressed. */
  readonly #latched = new Set<string>();
  /** Down under a finger, each with whether another key has been pressed meanwhile. */
  readonly #held = new Map<string, boolean>();
  /** Down on the real keyboard, each with its `key`. */
  readonly #real = new Map<string, string>();
  #isCapitalDue = false;
  #lastShiftTap = 0;

  constructor(locks: BoardLocks) {
    this.locks = locks;
  }

  /** The keys that are down on the screen. */
  get codes(): string[] {
    return [...new Set([...this.#latched, ...this.#held.keys()])];
  }

  /** The field asks for a capital. Letters get one as from Caps Lock, since Shift would change digits and arrows too. */
  get isCapitalDue(): boolean {
    return this.#isCapitalDue;
  }

  offerCapital(isDue: boolean): void {
    this.#isCapitalDue = isDue;
  }

  /** On the screen. */
  isDown(code: string): boolean {
    return this.#latched.has(code) || this.#held.has(code);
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

  /** With `locksWithShift`, Shift stands in for Caps Lock too. A tap on it first declines a capital that is due. */
  tap(code: string, locksWithShift: boolean): void {
    const isShift = code.startsWith('Shift');
    const declines = isShift && this.#isCapitalDue && !this.#latched.has(code) && !this.locks.isOn('CapsLock');
    if (declines) this.#isCapitalDue = false;
    else if (isShift && locksWithShift) this.#tapLockingShift(code);
    else this.#toggleLatch(code);
  }

  #toggleLatch(code: string): void {
    if (this.#latched.has(code)) this.#latched.delete(code);
    else this.#latched.add(code);
  }

  #tapLockingShift(code: string): void {
    const now = performance.now();
    const isDoubleTap = this.#latched.has(code) && now - this.#lastShiftTap < DOUBLE_TAP_TIME;
    this.#lastShiftTap = now;
    if (this.locks.isOn('CapsLock')) this.#latched.delete(code);
    else this.#toggleLatch(code);
    this.locks.set('CapsLock', isDoubleTap);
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

  follow(change: KeyChange): void {
    const { code, key, down, event } = change;
    if (!down) this.#real.delete(code);
    if (isOwnEvent(event)) return;
    if (down && isModifierKey(code)) this.#real.set(code, key);
    this.locks.follow(change);
  }

  read(hasAltGr: boolean): Modifiers {
    const codes = [...this.#latched, ...this.#held.keys(), ...this.#real.keys()];
    const has = (name: string): boolean => codes.some((code) => code.startsWith(name));
    const altGr = hasAltGr && has('AltRight');
    return {
      // Windows holds Ctrl down along with a real AltGr.
      ctrl: has('Control') && !(altGr && this.#real.has('AltRight')),
      alt: has(hasAltGr ? 'AltLeft' : 'Alt'),
      shift: has('Shift'),
      meta: has('Meta'),
      altGr,
      capsLock: this.locks.isOn('CapsLock') || (this.#isCapitalDue && !has('Shift')),
      numLock: this.locks.isOn('NumLock'),
    };
  }
}
