import { guarded } from '../keys/error.js';
import type { Platform } from '../keys/platform.js';
import { ALTGR, META, SHIFT, type Stroke } from '../keys/stroke.js';
import type { HeldKey } from './key-state.js';
import type { Press } from './press.js';
import { type Interruption, lostKeyUp } from './unsent-event.js';

/** Hears of a key going down or up, and of the event that told so. */
type Announce = (press: Press, isDown: boolean, event: KeyboardEvent) => void;

const isSameKey = (a: Stroke, b: Stroke): boolean => (a.code && b.code ? a.code === b.code : a.key === b.key);

const isAltGr = ({ stroke }: Press): boolean => stroke.modifierKey === ALTGR;

/** Which keys are down. Browsers lose key-ups, so every event is also read for what it says about the others. */
export class HeldKeys {
  #presses: Press[] = [];
  /** The last modifier to go down, for as long as nothing else has happened. */
  #tap?: Press;
  /** The last Shift to go down, which Windows may have lifted since. */
  #lastShift?: Stroke;
  /** The last key had its Shift lifted, so a Shift that goes down now is Windows putting it back. */
  #expectsShiftBack = false;
  /** This browser has been seen to flag AltGr, so a missing flag means that it is up. */
  #flagsAltGr = false;
  readonly #announce: Announce;

  constructor(announce: Announce) {
    this.#announce = announce;
  }

  get keys(): HeldKey[] {
    return this.#presses
      .filter(({ isSecret }) => !isSecret)
      .map(({ stroke }) => ({ code: stroke.code, key: stroke.eventKey }));
  }

  /** Whether AltGr is down, in a browser that doesn't flag it on this event. */
  hidesAltGr(event: KeyboardEvent): boolean {
    if (!this.#presses.some(isAltGr)) return false;
    this.#flagsAltGr ||= !!event.getModifierState?.('AltGraph');
    return !this.#flagsAltGr;
  }

  find(stroke: Stroke): Press | undefined {
    return this.#presses.find((press) => isSameKey(press.stroke, stroke));
  }

  get presses(): readonly Press[] {
    return this.#presses;
  }

  get lastShift(): Stroke | undefined {
    return this.#lastShift;
  }

  down(press: Press, platform: Platform): void {
    const { stroke, event } = press;
    const held = this.find(stroke);
    if (held && press.isRepeat) return this.#announce(press, true, event);

    if (this.#presses.length) {
      this.#correct(stroke, event);
      // macOS sends no key-up for other keys while Meta is down.
      const losesKeyUps = platform === 'mac' && (stroke.modifiers & META) !== 0;
      this.#release(event, (other) => other === held || (losesKeyUps && !other.stroke.modifierKey));
    }
    const isShift = stroke.modifierKey === SHIFT;
    const isShiftComingBack = isShift && this.#expectsShiftBack;
    this.#tap = stroke.modifierKey && !isShiftComingBack ? press : undefined;
    this.#expectsShiftBack = stroke.isShiftLifted;
    if (isShift) this.#lastShift = stroke;
    press.onRelease = [];
    this.#presses.push(press);
    this.#announce(press, true, event);

    // No key-up can be counted on after a dead key (Chromium on Linux), in an input method, or for Caps Lock on macOS.
    const isMacCapsLock = platform === 'mac' && stroke.key === 'CapsLock';
    if (stroke.key === 'Dead' || stroke.composing || isMacCapsLock) this.#release(event, (other) => other === press);
  }

  cancelTap(): void {
    this.#tap = undefined;
  }

  /** Returns the modifier that was tapped alone, if this key-up ends such a tap. */
  takeTap(held: Press | undefined): Press | undefined {
    const tap = held?.stroke.modifierKey ? this.#tap : undefined;
    this.#tap = undefined;
    return tap;
  }

  /** Whether this is the usual key-up: of a character that was down alone. That has nothing more to tell. */
  endsLoneKey({ code }: KeyboardEvent): boolean {
    const stroke = this.#presses.length === 1 ? this.#presses[0]!.stroke : undefined;
    return !!code && stroke?.code === code && stroke.isText;
  }

  releaseLoneKey(event: KeyboardEvent): void {
    this.#letGo(this.#presses.pop()!, event);
  }

  up(stroke: Stroke, event: KeyboardEvent): void {
    this.#release(event, (press) => isSameKey(press.stroke, stroke));
    this.#correct(stroke, event);
  }

  releaseAll(cause: Interruption): void {
    this.#tap = undefined;
    this.#lastShift = undefined;
    this.#expectsShiftBack = false;
    this.#flagsAltGr = false;
    for (const press of this.#presses.splice(0).reverse()) this.#letGo(press, lostKeyUp(press.stroke, cause));
  }

  /** Lets go of the modifiers that an event no longer flags. */
  #correct({ modifiers, modifierKey }: Stroke, event: KeyboardEvent): void {
    const flagged = modifiers | modifierKey;
    this.#release(event, ({ stroke }) => stroke.modifierKey !== 0 && (stroke.modifierKey & flagged) === 0);
  }

  #release(event: KeyboardEvent, isUp: (press: Press) => boolean): void {
    if (!this.#presses.some(isUp)) return;
    // Keys that went down under Meta may have come up unheard.
    const metaIsUp = this.#presses.some((press) => press.stroke.modifierKey === META && isUp(press));
    const released = this.#presses.filter((press) => isUp(press) || (metaIsUp && !press.stroke.modifierKey));
    this.#presses = this.#presses.filter((press) => !released.includes(press));
    for (const press of released.reverse()) this.#letGo(press, event);
  }

  #letGo(press: Press, event: KeyboardEvent): void {
    const waiting = press.onRelease ?? [];
    press.onRelease = undefined;
    this.#announce(press, false, event);
    for (const action of waiting) guarded(() => action(event));
  }
}
