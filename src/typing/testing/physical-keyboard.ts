import type { Platform } from '../../keys/platform.js';
import { english } from '../../layouts/english.js';
import { type Layout, type Output, keyOf, outputOf } from '../../layouts/layout.js';
import { followFocus } from '../field.js';
import { type KeyEventType, type Modifiers, sendKey } from '../key-event.js';
import { type Keystroke, Typist } from '../typist.js';
import { performAnywhere } from './fallback.js';
import { macOptionOutput } from './mac-option.js';

/** A key by its position. `key` and `output` overrule the layout. */
export interface Key {
  code: string;
  key?: string;
  output?: Output;
}

/** Keys that go down in order and come up in reverse, under modifiers that are given by their codes. */
export interface Combination {
  modifiers: string[];
  keys: Key[];
}

/** Plays a real keyboard with one layout on one platform, with that platform's habits. */
export class PhysicalKeyboard {
  #typist: Typist;
  #down = new Set<string>();
  #receiver: () => HTMLElement;

  /** Keys go to `target` until one of them moves the focus. */
  constructor(
    readonly layout: Layout,
    readonly platform: Platform,
    target: HTMLElement,
  ) {
    this.#typist = new Typist({ platform, perform: performAnywhere }, () => {});
    this.#receiver = followFocus(target);
  }

  press({ modifiers, keys }: Combination): void {
    const codes = new Set(modifiers.flatMap((code) => (this.#sendsCtrl(code) ? ['ControlLeft', code] : code)));
    for (const code of codes) this.#sendModifier('keydown', code);
    const strokes = keys.map((key) => this.#strokeOf(key));
    // macOS sends no keyup for a key that comes up under Meta.
    const losesKeyUps = this.platform === 'mac' && this.#level.meta;
    for (const stroke of strokes) {
      this.#typist.strike(this.#receiver(), { ...stroke, staysDown: losesKeyUps || stroke !== strokes.at(-1) });
    }
    if (!losesKeyUps) for (const stroke of strokes.slice(0, -1).reverse()) sendKey(this.#receiver(), 'keyup', stroke);
    for (const code of [...codes].reverse()) this.#sendModifier('keyup', code);
  }

  /** Windows reports AltGr as Ctrl and Alt. */
  #sendsCtrl(code: string): boolean {
    return this.platform === 'windows' && this.layout.hasAltGr && code === 'AltRight';
  }

  get #level(): Modifiers {
    const has = (name: string): boolean => [...this.#down].some((code) => code.startsWith(name));
    // A Mac has no AltGr: Option reaches the same characters, and is reported as Alt.
    const altGr = this.platform !== 'mac' && this.layout.hasAltGr && has('AltRight');
    const alt = has(altGr && this.platform === 'linux' ? 'AltLeft' : 'Alt');
    return { ctrl: has('Control'), alt, shift: has('Shift'), meta: has('Meta'), altGr, numLock: true };
  }

  #sendModifier(type: KeyEventType, code: string): void {
    this.#down[type === 'keydown' ? 'add' : 'delete'](code);
    const key = keyOf(this.platform === 'mac' ? english : this.layout, code);
    sendKey(this.#receiver(), type, { ...this.#level, code, key, isPhysical: true });
  }

  #strokeOf({ code, key, output: given }: Key): Keystroke {
    const { layout, platform } = this;
    const level = this.#level;
    const isOption = platform === 'mac' && level.alt && !level.ctrl;
    // macOS reports the unshifted character under Meta. Its other layouts have tables of their own for that.
    const shift = level.shift && !(platform === 'mac' && level.meta && layout === english);
    const altGr = level.altGr || (isOption && !!outputOf(layout, code, { shift, altGr: true }));
    const typedAt = { shift, altGr, numLock: true };
    const optionOutput = isOption && layout === english ? macOptionOutput(code, shift) : undefined;
    const output = key ? given : (optionOutput ?? outputOf(layout, code, typedAt));
    const isWindowsAltGr = level.altGr && platform === 'windows';
    const isChord = level.meta || (!isWindowsAltGr && (level.ctrl || (level.alt && !isOption)));
    key ??= output ? (output.dead ? 'Dead' : output.text) : keyOf(layout, code, typedAt);
    return { ...level, layout, code, key, output: isChord ? undefined : output, isPhysical: true };
  }
}
