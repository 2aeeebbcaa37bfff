import { type Modifiers, isOwnEvent } from './key-event.js';

export interface RealKey {
  code: string;
  down: boolean;
  event?: Event;
}

export const isModifierKey = (code: string): boolean => /^(Shift|Control|Alt|Meta)(Left|Right)$/.test(code);

/**
 * Which modifier keys are down, on the screen and on the real keyboard, and which locks are on. These are one board's
 * locks, which its caps can overrule, so they are not the engine's.
 */
export class ModifierKeys {
  /** Down until the next key has been pressed. */
  readonly latched = new Set<string>();
  /** Down under a finger, each with whether another key has been pressed meanwhile. */
  readonly held = new Map<string, boolean>();
  readonly real = new Set<string>();
  capsLock = false;
  numLock = true;
  #realCapsLock = false;
  #numLockFlag = false;

  /** The keys that are down on the screen. */
  get codes(): string[] {
    return [...new Set([...this.latched, ...this.held.keys()])];
  }

  follow({ code, down, event }: RealKey): void {
    const isReal = !!event && !isOwnEvent(event);
    if (!down) this.real.delete(code);
    else if (isReal && isModifierKey(code)) this.real.add(code);
    if (isReal && 'getModifierState' in event) {
      const keyEvent = event as KeyboardEvent;
      this.followCapsLock(keyEvent, down && code === 'CapsLock' && !keyEvent.repeat);
      if (down) this.#followNumLock(keyEvent);
    }
  }

  /** The real Caps Lock counts when it changes, so that the cap can still overrule it. */
  followCapsLock(event: KeyboardEvent, toggles = false): void {
    const isReported = event.getModifierState('CapsLock');
    // Linux reports the lock as on during the very press that turns it off.
    const isOn = toggles ? !this.#realCapsLock : isReported && (event.code !== 'CapsLock' || this.#realCapsLock);
    if (isOn !== this.#realCapsLock) this.capsLock = this.#realCapsLock = isOn;
  }

  /**
   * A keyboard with no number pad never flags Num Lock, and nor does WebKit. So the lock follows its own key, the keys
   * of the pad, and changes of the flag. macOS has no such lock, and calls that key Clear.
   */
  #followNumLock(keydown: KeyboardEvent): void {
    const { code, key, repeat, shiftKey } = keydown;
    if (key === 'NumLock') {
      if (!repeat) this.numLock = !this.numLock;
      return;
    }
    const flag = keydown.getModifierState('NumLock');
    if (/^Numpad\d/.test(code) && !shiftKey) this.numLock = /\d/.test(key);
    else if (flag !== this.#numLockFlag) this.numLock = flag;
    this.#numLockFlag = flag;
  }

  read(hasAltGr: boolean): Modifiers {
    const codes = [...this.codes, ...this.real];
    const has = (name: string): boolean => codes.some((code) => code.startsWith(name));
    const altGr = hasAltGr && has('AltRight');
    return {
      // Windows holds Ctrl down along with a real AltGr.
      ctrl: has('Control') && !(altGr && this.real.has('AltRight')),
      alt: has(hasAltGr ? 'AltLeft' : 'Alt'),
      shift: has('Shift'),
      meta: has('Meta'),
      altGr,
      capsLock: this.capsLock,
      numLock: this.numLock,
    };
  }
}
