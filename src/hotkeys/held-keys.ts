import type { Pattern } from '../keys/match.js';
import type { Platform } from '../keys/platform.js';
import { ALTGR, META, type Stroke } from '../keys/stroke.js';
import { type HookSet, guarded } from './hooks.js';
import type { Press } from './press.js';

export interface HeldKey {
  code: string;
  key: string;
}

const isSameKey = (a: Stroke, b: Stroke): boolean => (a.code && b.code ? a.code === b.code : a.key === b.key);

/** Which keys are down. Browsers lose key-ups, so every event is also read for what it says about the others. */
export class HeldKeys {
  #presses: Press[] = [];
  /** The last modifier to go down, for as long as nothing else has happened. */
  #tap?: Press;
  /** This browser has been seen to flag AltGr, so a missing flag means that it is up. */
  #flagsAltGr = false;
  readonly #hooks: HookSet;

  constructor(hooks: HookSet) {
    this.#hooks = hooks;
  }

  get keys(): HeldKey[] {
    return this.#presses
      .filter(({ place }) => !place.isSecret)
      .map(({ stroke, event }) => ({ code: stroke.code, key: event.key }));
  }

  /** Whether AltGr is down, in a browser that doesn't flag it on this event. */
  hidesAltGr(event: KeyboardEvent): boolean {
    if (!this.#presses.some(({ stroke }) => stroke.modifierKey === ALTGR)) return false;
    this.#flagsAltGr ||= !!event.getModifierState?.('AltGraph');
    return !this.#flagsAltGr;
  }

  find(stroke: Stroke): Press | undefined {
    return this.#presses.find((press) => isSameKey(press.stroke, stroke));
  }

  /** Whether the rest of a chord is down, when `key` is pressed: its other keys, and its modifiers on their sides. */
  complete({ keys, sides }: Pattern, key: string, pressed: Press): boolean {
    const others = this.#presses;
    const isDown = (wanted: string): boolean =>
      wanted === key ||
      others.some(
        ({ event, readings }) => event !== pressed.event && readings.some((reading) => reading.key === wanted),
      );
    const isOnSide = ([bit, side]: Pattern['sides'][0]): boolean =>
      [pressed, ...others].some(({ stroke }) => stroke.modifierKey === bit && stroke.code.toLowerCase().endsWith(side));
    return keys.every(isDown) && sides.every(isOnSide);
  }

  down(press: Press, platform: Platform): void {
    const { stroke, event } = press;
    const held = this.find(stroke);
    if (held && press.isRepeat) return this.#announce(press, true, event);

    if (this.#presses.length) {
      this.#correct(stroke, event);
      // macOS sends no key-up for other keys while Meta is down.
      const losesKeyUps = platform === 'mac' && stroke.modifiers & META;
      this.#release(event, (other) => other === held || (!!losesKeyUps && !other.stroke.modifierKey));
    }
    this.#tap = stroke.modifierKey ? press : undefined;
    press.onRelease = [];
    this.#presses.push(press);
    this.#announce(press, true, event);

    // No key-up can be counted on after a dead key (Chromium on Linux), in an input method, or for Caps Lock on macOS.
    if (stroke.key === 'Dead' || stroke.composing || (platform === 'mac' && stroke.key === 'CapsLock')) {
      this.#release(event, (other) => other === press);
    }
  }

  /** Returns the modifier that was tapped alone, if this key-up ends such a tap. */
  takeTap(held: Press | undefined): Press | undefined {
    const tap = held?.stroke.modifierKey ? this.#tap : undefined;
    this.#tap = undefined;
    return tap;
  }

  /** The usual key-up, of a character that was down alone, has nothing more to tell. Returns whether it is one. */
  releaseLoneKey(event: KeyboardEvent): boolean {
    const press = this.#presses[0];
    if (this.#presses.length !== 1 || !press!.stroke.isText || !event.code || press!.stroke.code !== event.code)
      return false;
    this.#presses.pop();
    this.#letGo(press!, event);
    return true;
  }

  up(stroke: Stroke, event: KeyboardEvent): void {
    this.#release(event, (press) => isSameKey(press.stroke, stroke));
    this.#correct(stroke, event);
  }

  releaseAll(event: KeyboardEvent): void {
    this.#tap = undefined;
    this.#flagsAltGr = false;
    this.#release(event, () => true);
  }

  /** Lets go of the modifiers that an event no longer flags. */
  #correct({ modifiers, modifierKey }: Stroke, event: KeyboardEvent): void {
    this.#release(event, ({ stroke }) => !!(stroke.modifierKey & ~(modifiers | modifierKey)));
  }

  #release(event: KeyboardEvent, isUp: (press: Press) => boolean): void {
    if (!this.#presses.some(isUp)) return;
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

  #announce(press: Press, down: boolean, event: KeyboardEvent): void {
    if (!this.#hooks.users.key.size || press.place.isSecret) return;
    this.#hooks.tell('key', {
      code: press.stroke.code,
      key: press.event.key,
      down,
      repeat: down && press.isRepeat,
      event,
    });
  }
}
