import type { KeyEventType } from './key-event.js';
import type { ModifierKeys } from './modifier-keys.js';

export interface ModifierCapsOptions {
  /** Sends a key event to where the keys go. */
  send: (type: KeyEventType, code: string) => void;
  /** Sends a key-up to the focus. A key may have moved that on purpose, so this must not bring it back to the field. */
  sendUpAtFocus: (code: string) => void;
  /** Called after each change. */
  onShift: (isDown: boolean) => void;
  locksWithShift: () => boolean;
}

/** Works the modifier caps, and tells the page as each goes down and comes up. */
export class ModifierCaps {
  readonly #keys: ModifierKeys;
  readonly #options: ModifierCapsOptions;

  constructor(keys: ModifierKeys, options: ModifierCapsOptions) {
    this.#keys = keys;
    this.#options = options;
  }

  hold(code: string): void {
    const wasDown = this.#keys.isDown(code);
    this.#keys.hold(code);
    if (!wasDown) this.#options.send('keydown', code);
    this.#tellShift();
  }

  release(code: string, isTap: boolean): void {
    const keys = this.#keys;
    if (!keys.isDown(code)) return;
    if (isTap && keys.isTapped(code)) keys.tap(code, this.#options.locksWithShift());
    keys.release(code);
    if (!keys.isDown(code)) this.#options.send('keyup', code);
    this.#tellShift();
  }

  /** Another key has been pressed, which uses the latches up. */
  spend(): void {
    for (const code of this.#keys.codes) {
      this.#keys.spend(code);
      if (!this.#keys.isDown(code)) this.#options.sendUpAtFocus(code);
    }
    this.#tellShift();
  }

  /** Lets these modifiers go, be they latched or held. */
  letGo(codes: string[]): void {
    for (const code of codes) {
      if (!this.#keys.isDown(code)) continue;
      this.#keys.release(code);
      this.#keys.spend(code);
      this.#options.sendUpAtFocus(code);
    }
    this.#tellShift();
  }

  #tellShift(): void {
    this.#options.onShift(this.#keys.isDown('ShiftLeft') || this.#keys.isDown('ShiftRight'));
  }
}
