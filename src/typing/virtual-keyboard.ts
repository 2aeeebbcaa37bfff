import { type Platform, currentPlatform } from '../keys/platform.js';
import { english } from '../layouts/english.js';
import { type Layout, keyOf, outputOf } from '../layouts/layout.js';
import { isModeKey } from '../layouts/positions.js';
import { Backlog } from './backlog.js';
import { SCRIPTS, type Script, composers, loadComposers } from './composer.js';
import { isWritable, performByCommand } from './edit.js';
import { focusField, focusIn, focusWithin, isPassword } from './field.js';
import { type KeyEventType, type Modifiers, isOwnEvent, sendKey } from './key-event.js';
import { ModifierKeys, type RealKey, isModifierKey } from './modifier-keys.js';
import { RealLevels, dropSystemAccent } from './remap.js';
import { type Keystroke, Typist } from './typist.js';

export interface VirtualKeyboardOptions {
  /** The element to focus and type into, or a wrapper or frame around it. With none, keys go to the focus. */
  field?: () => Element | null | undefined;
  /**
   * Asked before each press of anything but a modifier or lock, and never for a password field. `text` is empty if
   * the press types none. Returning false drops the press.
   */
  allows?: (press: { code: string; text: string }) => boolean;
  /** Called when `level`, `modifiersDown`, `accent` or `script` may have changed. */
  onChange?: () => void;
  platform?: Platform;
}

export interface PressOptions {
  /** Typed in place of the key's own text: a long-press variant, or a symbol of a phone's page. */
  text?: string;
  /** The key is being held. It keeps the modifiers of the press before. */
  repeat?: boolean;
}

/** All that a keyboard does between a press and a field. It draws nothing. */
export class VirtualKeyboard {
  /** Settles once the layout's composer has loaded; presses wait for it. It rejects if the download fails. */
  ready: Promise<void> = Promise.resolve();

  #options: VirtualKeyboardOptions;
  #typist: Typist;
  #modifiers = new ModifierKeys();
  #layout = english;
  #script?: Script;
  #lastLevel: Modifiers = {};
  #realLevels = new RealLevels();
  #backlog = new Backlog(() => this.#changed());

  constructor(options: VirtualKeyboardOptions = {}) {
    const { platform = currentPlatform() } = options;
    this.#options = options;
    this.#typist = new Typist({ platform, perform: performByCommand }, () => this.#changed());
  }

  get layout(): Layout {
    return this.#layout;
  }

  set layout(layout: Layout) {
    const kind = layout.composer;
    if (layout !== this.#layout) {
      this.#layout = layout;
      this.#setScript(kind && SCRIPTS[kind][0]);
    }
    this.ready = kind && !composers[SCRIPTS[kind][0]!] ? this.#backlog.waitFor(loadComposers(kind)) : Promise.resolve();
    // Whoever does not wait for it still has a keyboard, which types letter by letter.
    this.ready.catch(() => {});
  }

  /** The script that a Korean or Japanese layout is typing. */
  get script(): Script | undefined {
    return this.#script;
  }

  /** The layout whose characters the keys type now: English while a Korean one is switched to Latin. */
  get activeLayout(): Layout {
    return this.#script === 'latin' && this.#layout.composer === 'hangul' ? english : this.#layout;
  }

  /** The modifiers and locks in force, those of the real keyboard included. */
  get level(): Modifiers {
    return this.#modifiers.read(this.#layout.hasAltGr);
  }

  /** The codes of the modifier caps that are latched or held. */
  get modifiersDown(): string[] {
    return this.#modifiers.codes;
  }

  /** The dead keys that wait for a letter. Those of a password are not told. */
  get accent(): string {
    const { accent, target } = this.#typist;
    return target && isPassword(target) ? '' : accent;
  }

  /** Presses a key and lets it go. A modifier stays down for the next key, or until it is pressed again. */
  press(code: string, { text, repeat }: PressOptions = {}): void {
    const modifiers = this.#modifiers;
    if (isModifierKey(code)) {
      this.hold(code);
      return this.release(code);
    }
    if (code === 'CapsLock' || code === 'NumLock') {
      const lock = code === 'CapsLock' ? 'capsLock' : 'numLock';
      modifiers[lock] = !modifiers[lock];
      this.#send('keydown', code);
      return this.#send('keyup', code);
    }
    if (!repeat) this.#lastLevel = this.level;
    this.#strike(this.#target(), { ...this.#strokeOf(code, this.#lastLevel, text), repeat });
  }

  /** Puts a finger on a modifier. It is down for every key until `release`. */
  hold(code: string): void {
    const wasDown = this.modifiersDown.includes(code);
    this.#modifiers.held.set(code, false);
    if (!wasDown) this.#send('keydown', code);
  }

  /** Lifts the finger. With no key pressed meanwhile that is a tap, unless `isTap` is false, and toggles the latch. */
  release(code: string, isTap = true): void {
    const { held, latched } = this.#modifiers;
    if (!held.has(code)) return;
    if (isTap && !held.get(code) && !latched.delete(code)) latched.add(code);
    held.delete(code);
    if (!latched.has(code)) this.#send('keyup', code);
  }

  /** Takes note of a key of the real keyboard, so that its Shift and Caps Lock count for caps. Ours are ignored. */
  follow(change: RealKey): void {
    this.#modifiers.follow(change);
    this.#changed();
  }

  /**
   * Has a real keydown in the field type this layout's character. Call it from a capturing listener on the window:
   * the page then hears our keydown in place of the real one, as if the system had this layout.
   */
  remap(event: KeyboardEvent): void {
    const { code, repeat } = event;
    // Autofill sends a keydown that has no key.
    if (!code || code === 'CapsLock' || isOwnEvent(event) || event.defaultPrevented || event.isComposing) return;
    this.#modifiers.followCapsLock(event);
    const level = this.#realLevels.read(event, this.level, this.#layout.hasAltGr);
    const target = event.composedPath()[0] as HTMLElement;
    if (isModifierKey(code) || !target.matches || !this.#serves(target)) return;

    const stroke = level && this.#strokeOf(code, level);
    const isHalfTyped = this.#typist.isHalfTyped || !this.#backlog.isEmpty;
    const isOurs = code === 'Backspace' ? isHalfTyped : stroke?.output || this.#switchesScript(code);
    if (!stroke || !isOurs || code.startsWith('Numpad')) return this.#finish();
    const isAnnounced = event.eventPhase !== event.CAPTURING_PHASE;
    event.preventDefault();
    if (!isAnnounced) event.stopImmediatePropagation();
    this.#strike(target, { ...stroke, repeat, isAnnounced, staysDown: true });
    if (/^(Dead|Process)$/.test(event.key)) dropSystemAccent(target, performByCommand);
  }

  /** Lets every modifier go, and forgets what is half typed. The locks stay. */
  reset(): void {
    const { held, latched, real } = this.#modifiers;
    real.clear();
    for (const code of this.modifiersDown) {
      held.delete(code);
      latched.delete(code);
      this.#send('keyup', code, focusIn(document));
    }
    this.#backlog.clear();
    this.#typist.forget();
    this.#changed();
  }

  #changed(): void {
    this.#options.onChange?.();
  }

  #target(): HTMLElement {
    const field = this.#options.field?.();
    return field ? focusField(field) : focusIn(document);
  }

  #serves(target: Element): boolean {
    const field = this.#options.field?.();
    return isWritable(target) && (!field || field.contains(target) || focusWithin(field) === target);
  }

  #switchesScript(code: string): boolean {
    return !!this.#script && isModeKey(code);
  }

  #setScript(script?: Script): void {
    this.#script = script;
    this.#finish();
  }

  #finish(): void {
    this.#backlog.run(() => this.#typist.finish());
  }

  #strokeOf(code: string, level: Modifiers, text?: string): Keystroke {
    const layout = this.activeLayout;
    const output = text ? { text, dead: false } : outputOf(layout, code, level);
    const isChord = level.ctrl || level.alt || level.meta;
    return { ...level, code, layout, key: text || keyOf(layout, code, level), output: isChord ? undefined : output };
  }

  #strike(target: HTMLElement, stroke: Keystroke): void {
    const { code } = stroke;
    const { held, latched } = this.#modifiers;
    const script = this.#script;
    this.#backlog.run(() => {
      const text = this.#typist.textOf(target, stroke);
      if (!isPassword(target) && this.#options.allows?.({ code, text }) === false) return;
      this.#typist.strike(target, stroke, script && composers[script]);
    });
    if (this.#switchesScript(code)) {
      const scripts = SCRIPTS[this.#layout.composer!];
      this.#setScript(scripts[(scripts.indexOf(script!) + 1) % scripts.length]);
    }
    for (const modifier of held.keys()) held.set(modifier, true);
    for (const modifier of latched) {
      latched.delete(modifier);
      // The key may have moved the focus on purpose, so this must not bring it back to the field.
      if (!held.has(modifier)) this.#send('keyup', modifier, focusIn(document));
    }
  }

  #send(type: KeyEventType, code: string, target = this.#target()): void {
    const press = { ...this.level, code, key: keyOf(this.#layout, code) };
    this.#backlog.run(() => sendKey(target, type, press));
  }
}
