import type { Platform } from '../keys/platform.js';
import { type Reading, readingOfTap, readingsOf } from '../keys/readings.js';
import { ALT, CTRL, type KeyEventLike, META, type Stroke, readStroke } from '../keys/stroke.js';
import type { Binding } from './binding.js';
import type { Dispatcher, Outcome } from './dispatcher.js';
import type { HeldKeys } from './held-keys.js';
import { type HookSet, guarded } from './hooks.js';
import { Locks } from './locks.js';
import type { Press } from './press.js';
import type { Settings } from './settings.js';
import type { Surroundings } from './surroundings.js';

/** Keys that can come as a key-up alone: PrintScreen on Windows, and Caps Lock on macOS as it turns off. */
const hasNoKeyDown = (key: string, { platform }: Settings): boolean =>
  key === 'PrintScreen' || (key === 'CapsLock' && platform === 'mac');

function isSecretText({ place, stroke: { isText, key, modifiers } }: Press): boolean {
  const isChord = modifiers & (CTRL | META) && !(modifiers & ALT);
  return place.isSecret && !isChord && (isText || key === 'Space' || key === 'Dead');
}

/** The one door for key events. Reads each once, keeps the held keys, and hands real presses to the dispatcher. */
export class Intake {
  paused = false;
  readonly locks = new Locks();
  readonly #settings: Settings;
  readonly #hooks: HookSet;
  readonly #surroundings: Surroundings;
  readonly #held: HeldKeys;
  readonly #dispatcher: Dispatcher;
  /** By code. A key is nearly always pressed as it was the last time. */
  readonly #lastRead = new Map<string, { stroke: Stroke; platform: Platform; readings: Reading[] }>();

  constructor(settings: Settings, hooks: HookSet, surroundings: Surroundings, held: HeldKeys, dispatcher: Dispatcher) {
    this.#settings = settings;
    this.#hooks = hooks;
    this.#surroundings = surroundings;
    this.#held = held;
    this.#dispatcher = dispatcher;
  }

  /** Notes that a key is down. Returns the press to `resolve`, unless it is not ours to look at. */
  keyDown(event: KeyboardEvent): Press | undefined {
    const { platform } = this.#settings;
    const stroke = this.#read(event);
    if (!stroke.key) return undefined;
    const place = this.#surroundings.placeOf(event);
    const isRepeat = !!event.repeat;
    const first = isRepeat ? this.#held.find(stroke) : undefined;
    const press: Press = {
      event,
      stroke,
      readings: this.#readingsOf(stroke),
      place,
      isRepeat,
      origin: first?.origin,
      taker: first?.taker,
      onRelease: undefined,
    };
    if (isSecretText(press)) return void this.interruptTap();

    this.locks.read(event, stroke.key, true, platform);
    this.#held.down(press, platform);
    return press;
  }

  keyUp(event: KeyboardEvent): void {
    if (this.#held.releaseLoneKey(event)) return;
    const stroke = this.#read(event);
    if (!stroke.key && !stroke.code) return;
    const held = this.#held.find(stroke);
    if (!held && hasNoKeyDown(stroke.key, this.#settings)) this.resolve(this.keyDown(event));
    this.locks.read(event, stroke.key, false, this.#settings.platform);

    const tap = this.#held.takeTap(held);
    if (tap && !tap.place.isSecret)
      this.resolve({ ...tap, event, readings: [readingOfTap(tap.stroke)], onRelease: undefined }, true);
    this.#held.up(stroke, event);
  }

  /** Whether a press would go first to a binding that passes this test. */
  leadsTo(press: Press, test: (binding: Binding) => boolean): boolean {
    this.#hooks.tell('sync');
    return this.#dispatcher.leadsTo(press, test);
  }

  /** Fires what a press means. Returns whether anything took it. */
  resolve(press: Press | undefined, isTap = false): boolean {
    if (!press) return false;
    const { event } = press;
    const { users } = this.#hooks;
    const isModifierDown = !!press.stroke.modifierKey && !isTap;
    const notes: string[] | undefined = users.attempt.size || this.#settings.debug ? [] : undefined;

    const refusal = this.#refusalOf(press, isTap);
    let outcome: Outcome;
    if (refusal) {
      notes?.push(refusal);
      if (!isModifierDown && !press.isRepeat) this.#dispatcher.cancel();
    } else {
      this.#hooks.tell('sync');
      outcome = this.#dispatcher.dispatch(press, !isModifierDown, notes);
      if (!outcome && !press.stroke.modifierKey) this.#hooks.tell('unhandled', event);
    }

    if (notes && (notes.length || !press.stroke.modifierKey)) {
      if (!notes.length) notes.push('nothing is bound to it');
      if (this.#settings.debug) console.log(`[hotkeys] ${event.key} (${press.stroke.code}): ${notes.join('; ')}`);
      this.#hooks.tell('attempt', { event, binding: outcome === true ? undefined : outcome, notes });
    }
    return !!outcome;
  }

  /** Something else has happened while a modifier is down, so it is not a tap. */
  interruptTap(): void {
    this.#held.takeTap(undefined);
  }

  /** Key-ups will not arrive from now on. */
  releaseAll(cause: Event): void {
    this.#dispatcher.cancel();
    this.#held.releaseAll(cause as KeyboardEvent);
  }

  #read(event: KeyEventLike): Stroke {
    return readStroke(event, this.#settings.platform, this.#held.hidesAltGr(event as KeyboardEvent));
  }

  #readingsOf(stroke: Stroke): Reading[] {
    const { platform } = this.#settings;
    const last = this.#lastRead.get(stroke.code);
    const { key, keyCode, modifiers } = last?.stroke ?? stroke;
    if (
      last?.platform === platform &&
      key === stroke.key &&
      keyCode === stroke.keyCode &&
      modifiers === stroke.modifiers
    )
      return last.readings;
    const readings = readingsOf(stroke, platform);
    this.#lastRead.set(stroke.code, { stroke, platform, readings });
    return readings;
  }

  /** Why a press is not matched at all. The `press` hooks have their say here, and may change it. */
  #refusalOf(press: Press, isTap: boolean): string | undefined {
    const { event } = press;
    const { filter } = this.#settings;
    if (press.stroke.composing) return 'an input method is composing';
    if (event.defaultPrevented) return 'the page has prevented it';
    for (const hooks of this.#hooks.users.press) {
      const verdict = guarded(() => hooks.press!(event, press.stroke));
      if (verdict === false) return 'a hook has taken it';
      if (typeof verdict !== 'object' || !verdict || isTap) continue;
      press.stroke = this.#read(verdict);
      press.readings = this.#readingsOf(press.stroke);
    }
    if (this.paused) return 'the engine is paused';
    return filter && !guarded(() => filter(event)) ? 'the filter has refused it' : undefined;
  }
}
