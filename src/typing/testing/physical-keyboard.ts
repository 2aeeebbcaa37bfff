import type { Platform } from '../../keys/platform.js';
import { english } from '../../layouts/english.js';
import { type Layout, keyOf, outputOf } from '../../layouts/layout.js';
import { followFocus } from '../../dom/field.js';
import { type KeyEventType, type Modifiers, type TypedKey, sendKey } from '../key-event.js';
import { KeyPlayer } from '../key-player.js';
import { performAnywhere } from './fallback.js';
import { macOptionOutput } from './mac-option.js';

/** Keys that go down in order and come up in reverse, under modifiers that are given by their codes. */
export interface Combination {
  modifiers: string[];
  /** Each by its position. A `key`, with its `text` if it types any, overrules the layout. */
  keys: (Partial<TypedKey> & { code: string })[];
}

/** Plays a real keyboard with one layout on one platform, with that platform's habits. */
export class PhysicalKeyboard {
  #player: KeyPlayer;
  #down = new Set<string>();
  #receiver: () => HTMLElement;

  /** Keys go to `target` until one of them moves the focus. */
  constructor(
    readonly layout: Layout,
    readonly platform: Platform,
    target: HTMLElement,
  ) {
    this.#player = new KeyPlayer({ platform: () => platform, perform: performAnywhere });
    this.#receiver = followFocus(target);
  }

  press({ modifiers, keys }: Combination): void {
    const codes = new Set(modifiers.flatMap((code) => (this.#sendsCtrl(code) ? ['ControlLeft', code] : code)));
    for (const code of codes) this.#sendModifier('keydown', code);
    const typed = keys.map((key) => this.#typedKeyOf(key));
    // macOS sends no keyup for a key that comes up under Meta.
    const losesKeyUps = this.platform === 'mac' && this.#level.meta;
    for (const key of typed) {
      this.#player.play(this.#receiver(), key, { layout: this.layout, staysDown: losesKeyUps || key !== typed.at(-1) });
    }
    const stillDown = losesKeyUps ? [] : typed.slice(0, -1);
    for (const key of stillDown.reverse()) sendKey(this.#receiver(), 'keyup', key);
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
    if (type === 'keydown') this.#down.add(code);
    else this.#down.delete(code);
    const key = keyOf(this.platform === 'mac' ? english : this.layout, code);
    sendKey(this.#receiver(), type, { ...this.#level, code, key, isPhysical: true });
  }

  /** What the layout makes of a key under the modifiers that are down. */
  #readLayout(code: string): Pick<TypedKey, 'key' | 'text'> {
    const { layout } = this;
    const level = this.#level;
    // macOS reports the unshifted character under Meta. Its other layouts have tables of their own for that.
    const shift = level.shift && !(this.platform === 'mac' && level.meta && layout === english);
    const altGr = level.altGr || (this.#isOption && !!outputOf(layout, code, { shift, altGr: true }));
    const typedAt = { shift, altGr, numLock: true };
    const optionOutput = this.#isOption && layout === english ? macOptionOutput(code, shift) : undefined;
    const output = optionOutput ?? outputOf(layout, code, typedAt);
    if (!output) return { key: keyOf(layout, code, typedAt) };
    return { key: output.dead ? 'Dead' : output.text, text: output.text };
  }

  get #isOption(): boolean {
    const { alt, ctrl } = this.#level;
    return this.platform === 'mac' && !!alt && !ctrl;
  }

  #typedKeyOf(given: Combination['keys'][number]): TypedKey {
    const { code } = given;
    const { key, text } = given.key ? { key: given.key, text: given.text } : this.#readLayout(code);
    const level = this.#level;
    const isWindowsAltGr = level.altGr && this.platform === 'windows';
    const isChord = level.meta || (!isWindowsAltGr && (level.ctrl || (level.alt && !this.#isOption)));
    return { ...level, code, key, text: isChord ? undefined : text, isPhysical: true };
  }
}
