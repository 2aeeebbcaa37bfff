import { focusIn, isPassword } from '../dom/field.js';
import { focusFor } from '../dom/windows.js';
import type { KeyChange, KeyState } from '../input/key-state.js';
import { english } from '../layouts/english.js';
import { type Layout, keyOf, outputOf } from '../layouts/layout.js';
import { Backlog } from './backlog.js';
import { controls, worksControl } from './control-keys.js';
import { performByCommand } from './edit.js';
import { type KeyEventType, type Modifiers, type TypedKey, isChord, isPadKey, sendKey } from './key-event.js';
import { KeyPlayer, type PlayOptions, composing } from './key-player.js';
import { MethodDownload } from './method-download.js';
import type { Draft } from './methods/draft/draft.js';
import type { LayoutMethod } from './methods/method.js';
import { loadMethods, methodsOf } from './methods/table.js';
import { ModifierKeys, isLockKey, isModifierKey } from './modifier-keys.js';
import { focusField } from './receiver.js';
import { type ScriptChoice, activeLayoutOf, isLatinField, methodOf, scriptOf } from './script-choice.js';
import { ShiftLatch } from './shift-latch.js';

export interface TypewriterOptions {
  /** The real keyboard, for its platform and its locks. */
  keys: () => Pick<KeyState, 'settings' | 'isLocked'>;
  /** The element that draws it, if any. */
  board?: Element;
  /** The element to focus and type into, or a wrapper or frame around it. With none, keys go to the focus. */
  field?: () => Element | null | undefined;
  /**
   * Asked before each press of anything but a modifier or lock, and never for a password field. `text` is empty if
   * the press types none. Returning false drops the press.
   */
  allows?: (press: { code: string; text: string }) => boolean;
  /** Called when `level`, `modifiersDown`, `accent`, `script` or a legend may have changed. */
  onChange?: () => void;
  /** What the keys of a layout wait for, besides its input method. It is asked once the layout is set. */
  alsoAwaits?: (layout: Layout) => Promise<void> | undefined;
  /** Whether Shift stands in for Caps Lock, as on a phone: a double tap locks capitals, and one more ends that. */
  locksWithShift?: () => boolean;
}

export interface PressOptions {
  /** Typed in place of the key's own text: a long-press variant, or a symbol of a phone's page. */
  text?: string;
  /** No input method acts on the text. */
  isVerbatim?: boolean;
  /** The key is being held. It keeps the modifiers of the press before. */
  repeat?: boolean;
}

type TypeOptions = Pick<PressOptions, 'text' | 'isVerbatim'> & Pick<PlayOptions, 'isAnnounced' | 'staysDown'>;

/**
 * What these real keys do can be done later, so they queue behind letters that wait for an input method. Tab is not
 * among them: the keys after it may be for a list or a tick box, which only real keys can work.
 */
const CAN_WAIT = /^(Backspace|Delete|Enter|Arrow.+|Home|End)$/;

/** What a layout makes of a key at a level. `ownText` overrules it. */
function keyOn(layout: Layout, code: string, level: Modifiers, ownText?: string): TypedKey {
  const text = ownText || outputOf(layout, code, level)?.text;
  return { ...level, code, key: ownText || keyOf(layout, code, level), text: isChord(level) ? undefined : text };
}

async function downloadMethod(layout: Layout, more?: Promise<void>): Promise<void> {
  await Promise.all([loadMethods(layout), composing.load(), more]);
}

/** What a key has to wait for, if it is the first to work a control. */
function controlsDownloadFor(target: Element, key: TypedKey): MethodDownload | undefined {
  return !controls.value && worksControl(target, key) ? new MethodDownload(controls.load()) : undefined;
}

/** All that a keyboard does between a press and a field. It draws nothing. */
export class Typewriter {
  readonly modifiers: ModifierKeys;
  /** Whoever draws candidates brings this. With none, a method that has them is left out, and keys type letters. */
  draft?: Draft;
  /** Told of a real modifier that goes down in a field whose keys are remapped. */
  onRealModifier?: (event: KeyboardEvent) => void;

  readonly #options: TypewriterOptions;
  readonly #player: KeyPlayer;
  readonly #backlog: Backlog;
  readonly #shiftLatch: ShiftLatch;
  #chosen: ScriptChoice = { layout: english, turns: 0, isInLatinField: false };
  /** Missing if the layout has had nothing to download. */
  #download?: MethodDownload;
  #lastLevel: Modifiers = {};

  constructor(options: TypewriterOptions) {
    this.#options = options;
    this.modifiers = new ModifierKeys((lock) => options.keys().isLocked(lock));
    const system = { platform: () => options.keys().settings.platform, perform: performByCommand, isOnScreen: true };
    this.#player = new KeyPlayer(system, () => this.#changed(), options.board);
    this.#backlog = new Backlog(options.board, () => this.#changed());
    this.#shiftLatch = new ShiftLatch(this, options.board, () => this.#spendModifiers());
  }

  get layout(): Layout {
    return this.#chosen.layout;
  }

  set layout(layout: Layout) {
    if (layout !== this.layout) {
      // The same key is AltGr on one layout and Alt on another.
      if (layout.hasAltGr !== this.layout.hasAltGr) this.#letGo('AltRight');
      this.#chosen = { ...this.#chosen, layout, turns: 0 };
      this.finish();
    }
    const isLoaded = !layout.method || (methodsOf(layout) && composing.value);
    const more = this.#options.alsoAwaits?.(layout);
    this.#download = isLoaded && !more ? undefined : new MethodDownload(downloadMethod(layout, more));
    void this.#download?.ended.then(() => this.#changed());
  }

  /** Settles once the layout's input method has loaded, and the keys that waited are in. It rejects if that fails. */
  get ready(): Promise<void> {
    return this.#download?.outcome() ?? Promise.resolve();
  }

  /** The element that it was told to type into. */
  get field(): Element | undefined {
    return this.#options.field?.() ?? undefined;
  }

  /** The layout's input method for each of its scripts, once they have loaded. */
  get methods(): LayoutMethod[] {
    return methodsOf(this.layout) ?? [];
  }

  /** The script that a layout with an input method is typing, which may be `latin`. */
  get script(): string | undefined {
    return scriptOf(this.#choice);
  }

  /** What the mode key shows, if not its usual label. */
  get scriptLabel(): string | undefined {
    return methodOf(this.#choice)?.label;
  }

  /** The layout whose characters the keys type now: English while a Korean one is switched to Latin. */
  get activeLayout(): Layout {
    return activeLayoutOf(this.#choice);
  }

  /** The modifiers and locks in force, those of the real keyboard included. */
  get level(): Modifiers {
    return this.modifiers.read(this.layout.hasAltGr);
  }

  /** Whether capitals are locked on a board whose Shift stands in for Caps Lock. */
  get isShiftLocked(): boolean {
    return this.modifiers.isLocked('CapsLock') && !!this.#options.locksWithShift?.();
  }

  /** The codes of the modifier caps that are latched or held. */
  get modifiersDown(): string[] {
    return this.modifiers.codes;
  }

  /** The dead keys that wait for a letter. Those of a password are not told. */
  get accent(): string {
    const { accent, target } = this.#player;
    return target && isPassword(target) ? '' : accent;
  }

  /** What the input method would have a cap show now, in place of the text that it types. */
  legendOf(text: string, board: { isPhone: boolean }): string | undefined {
    const method = methodOf(this.#choice);
    const open = this.#player.composition ?? this.draft;
    return method?.legend?.(open?.method === method ? open.state : method.initial, text, board);
  }

  /** Takes note of where the next key will go, since `script` depends on it. */
  expect(field: Element): void {
    const before = this.script;
    this.#chosen = { ...this.#chosen, isInLatinField: isLatinField(field) };
    if (this.script !== before) this.#changed();
  }

  /** Presses a key and lets it go. A modifier stays down for the next key, or until it is pressed again. */
  press(code: string, { text, isVerbatim, repeat }: PressOptions = {}): void {
    if (isModifierKey(code)) {
      this.hold(code);
      this.release(code);
    } else if (isLockKey(code)) {
      this.modifiers.setLock(code, !this.modifiers.isLocked(code));
      this.#send('keydown', code);
      this.#send('keyup', code);
    } else {
      if (!repeat) this.#lastLevel = this.level;
      const key = { ...this.keyAt(code, this.#lastLevel, text), repeat };
      const target = this.#focusTarget();
      this.expect(target);
      this.#type(target, key, { text, isVerbatim });
      this.#spendModifiers();
    }
  }

  /** Puts a finger on a modifier. It is down for every key until `release`. */
  hold(code: string): void {
    const wasDown = this.modifiersDown.includes(code);
    this.modifiers.hold(code);
    if (!wasDown) this.#send('keydown', code);
    this.#updateShiftLatch();
  }

  /** Lifts the finger. With no key pressed meanwhile that is a tap, unless `isTap` is false, and toggles the latch. */
  release(code: string, isTap = true): void {
    const { modifiers } = this;
    if (!this.modifiersDown.includes(code)) return;
    if (isTap && modifiers.isTapped(code)) modifiers.tap(code, !!this.#options.locksWithShift?.());
    modifiers.release(code);
    if (!this.modifiersDown.includes(code)) this.#send('keyup', code);
    this.#updateShiftLatch();
  }

  /** Takes note of a key of the real keyboard, so that its Shift and locks count for caps. Ours are ignored. */
  follow(change: KeyChange): void {
    this.modifiers.follow(change);
    this.#changed();
  }

  /** Has letters typed as capitals, or no longer, as a field's `autocapitalize` asks. */
  offerCapital(isDue: boolean): void {
    this.modifiers.isCapitalDue = isDue;
    this.#changed();
  }

  /** Call it as a pointer goes down on a cap. Its event tells which real modifiers are still down. */
  followPointer(event: MouseEvent): void {
    this.modifiers.correct(event);
    this.#changed();
  }

  /** What the active layout makes of a key at a level. `ownText` overrules it. */
  keyAt(code: string, level: Modifiers, ownText?: string): TypedKey {
    return keyOn(this.activeLayout, code, level, ownText);
  }

  /** Whether a key does something here that the system would not do. */
  takes(target: HTMLElement, key: TypedKey): boolean {
    if (CAN_WAIT.test(key.key) && !this.#backlog.isEmpty) return true;
    if (key.text || this.#isModeKey(key.code)) return true;
    return this.#player.takes(target, key, this.activeLayout) || !!this.draft?.takes(target, key);
  }

  /** Types a key in place of a real one, whose key-up will follow. */
  standIn(target: HTMLElement, key: TypedKey, options: TypeOptions): void {
    this.#type(target, key, { ...options, staysDown: true });
    this.#spendModifiers();
  }

  /** Completes what is half typed. */
  finish(): void {
    this.#inTurn(() => {
      this.#player.finish();
      this.draft?.finish();
    });
    this.#changed();
  }

  /** Lets every modifier go, and completes what is half typed. The locks stay, and so do letters that wait. */
  reset(): void {
    this.modifiers.forgetReal();
    for (const code of this.modifiersDown) this.#letGo(code);
    this.#updateShiftLatch();
    this.#inTurn(() => this.#player.finish());
    this.#changed();
  }

  get #choice(): ScriptChoice {
    return { ...this.#chosen, isWithoutMethod: this.#download?.state === 'missing' };
  }

  get #focus(): HTMLElement {
    const { board } = this.#options;
    return board ? focusFor(board) : focusIn(document);
  }

  #changed(): void {
    this.#options.onChange?.();
  }

  #isModeKey(code: string): boolean {
    return code === this.layout.modeKey && !this.#choice.isInLatinField;
  }

  /** Focuses where keys go, and returns that. */
  #focusTarget(): HTMLElement {
    const { field } = this;
    return field ? focusField(field) : this.#focus;
  }

  #inTurn(action: () => void): void {
    if (this.#backlog.isEmpty) action();
    else this.#backlog.run(this.#focus, action);
  }

  #type(field: HTMLElement, key: TypedKey, options: TypeOptions): void {
    const chosen = this.#chosen;
    const download = this.#download;
    const play = (focus: HTMLElement): void => {
      // A key that has waited before this one may have moved the focus.
      const target = focus !== field && this.field ? focusField(field) : focus;
      const isInLatinField = target === field ? chosen.isInLatinField : isLatinField(target);
      const isWithoutMethod = !!download && download.state !== 'there';
      this.#play(target, key, { ...chosen, isInLatinField, isWithoutMethod }, options);
    };
    const needsMethod = key.text && !chosen.isInLatinField;
    this.#backlog.run(field, play, needsMethod ? download : controlsDownloadFor(field, key));
    this.#changed();
    if (!this.#isModeKey(key.code)) return;
    this.#chosen = { ...this.#chosen, turns: chosen.turns + 1 };
    this.finish();
  }

  #play(target: HTMLElement, pressed: TypedKey, choice: ScriptChoice, options: TypeOptions): void {
    const layout = activeLayoutOf(choice);
    const key = keyOn(layout, pressed.code, pressed, options.text);
    const text = this.#player.textOf(target, key, layout);
    const isAllowed = isPassword(target) || this.#options.allows?.({ code: key.code, text }) !== false;
    if (!isAllowed) return;
    const method = options.isVerbatim || isPadKey(key) ? undefined : methodOf(choice);
    const isDrafted = this.draft?.play(target, key, method);
    const inField = method?.pendingIn === 'field' ? method : undefined;
    if (!isDrafted) this.#player.play(target, key, { ...options, layout, method: inField });
  }

  #spendModifiers(): void {
    for (const code of this.modifiersDown) {
      this.modifiers.spend(code);
      // The key may have moved the focus on purpose, so this must not bring it back to the field.
      if (!this.modifiersDown.includes(code)) this.#send('keyup', code, this.#focus);
    }
    this.#updateShiftLatch();
  }

  #letGo(code: string): void {
    if (!this.modifiersDown.includes(code)) return;
    this.modifiers.release(code);
    this.modifiers.spend(code);
    this.#send('keyup', code, this.#focus);
  }

  #updateShiftLatch(): void {
    const isShiftDown = this.modifiersDown.some((code) => code.startsWith('Shift'));
    if (isShiftDown) this.#shiftLatch.start(this.#focus);
    else this.#shiftLatch.stop();
  }

  #send(type: KeyEventType, code: string, target = this.#focusTarget()): void {
    const key = { ...this.level, code, key: keyOf(this.layout, code) };
    this.#backlog.run(target, (receiver) => sendKey(receiver, type, key));
    this.#changed();
  }
}
