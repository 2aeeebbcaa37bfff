import { focusIn, isPassword } from '../dom/field.js';
import { focusFor } from '../dom/windows.js';
import type { KeyChange } from '../input/key-state.js';
import { type Layout, keyOf, outputOf } from '../layouts/layout.js';
import { Backlog } from './backlog.js';
import { BoardLocks } from './board-locks.js';
import { controlsDownloadFor } from './control-keys.js';
import { performByCommand } from './edit.js';
import { type KeyEventType, type Modifiers, type TypedKey, isChord, isPadKey, sendKey } from './key-event.js';
import { CARET_KEYS, ERASING_KEYS, isLockKey, isModifierKey } from './key-kinds.js';
import { KeyPlayer, type PlayOptions } from './key-player.js';
import { ModifierCaps } from './modifier-caps.js';
import { ModifierKeys } from './modifier-keys.js';
import { focusField } from './receiver.js';
import { type ScriptChoice, activeLayoutOf, methodOf, scriptOf } from './script-choice.js';
import { ScriptSwitch } from './script-switch.js';
import { ShiftLatch } from './shift-latch.js';
import type { CandidateBar, PressOptions, TypewriterOptions } from './typewriter-options.js';

type TypeOptions = Pick<PressOptions, 'text' | 'isVerbatim'> & Pick<PlayOptions, 'isAnnounced' | 'staysDown'>;

/**
 * What these real keys do can be done later, so they queue behind letters that wait for an input method. Tab is not
 * among them: the keys after it may be for a list or a tick box, which only real keys can work.
 */
const CAN_WAIT = [...CARET_KEYS, ...ERASING_KEYS, 'Enter'];

/** What a layout makes of a key at a level. `ownText` overrules it. */
function keyOn(layout: Layout, code: string, level: Modifiers, ownText?: string): TypedKey {
  const text = ownText || outputOf(layout, code, level)?.text;
  return { ...level, code, key: ownText || keyOf(layout, code, level), text: isChord(level) ? undefined : text };
}

/** All that a keyboard does between a press and a field. It draws nothing. */
export class Typewriter {
  readonly modifiers: ModifierKeys;
  readonly scripts = new ScriptSwitch();

  readonly #options: TypewriterOptions;
  readonly #player: KeyPlayer;
  readonly #backlog: Backlog;
  readonly #modifierCaps: ModifierCaps;
  #bar?: CandidateBar;
  #lastLevel: Modifiers = {};

  constructor(options: TypewriterOptions) {
    const { keys, board } = options;
    const system = { platform: () => keys().settings.platform, perform: performByCommand, isOnScreen: true };
    const shiftLatch = new ShiftLatch(this, board, () => this.#modifierCaps.spend());
    this.#options = options;
    this.#player = new KeyPlayer(system, () => this.#changed(), board);
    this.#backlog = new Backlog(board, () => this.#changed());
    this.modifiers = new ModifierKeys(new BoardLocks((lock) => keys().isLocked(lock)));
    this.#modifierCaps = new ModifierCaps(this.modifiers, {
      send: (type, code) => this.#send(type, code, this.#focusTarget()),
      sendUpAtFocus: (code) => this.#send('keyup', code, this.#focus),
      onShift: (isDown) => (isDown ? shiftLatch.start(this.#focus) : shiftLatch.stop()),
      locksWithShift: () => !!options.locksWithShift?.(),
    });
  }

  get layout(): Layout {
    return this.scripts.layout;
  }

  set layout(layout: Layout) {
    if (layout !== this.layout) {
      // The same key is AltGr on one layout and Alt on another.
      if (layout.hasAltGr !== this.layout.hasAltGr) this.#modifierCaps.letGo(['AltRight']);
      this.scripts.choose(layout);
      this.finish();
    }
    this.scripts.load(this.#options.alsoAwaits?.(layout));
    void this.scripts.download?.ended.then(() => this.#changed());
  }

  /** Settles once the layout's input method has loaded, and the keys that waited are in. It rejects if that fails. */
  get ready(): Promise<void> {
    return this.scripts.download?.outcome() ?? Promise.resolve();
  }

  /** With none, a method that has candidates is left out, and keys type letters. */
  get bar(): CandidateBar | undefined {
    return this.#bar;
  }

  /** The script that a layout with an input method is typing, which may be `latin`. */
  get script(): string | undefined {
    return scriptOf(this.scripts.choice);
  }

  /** The layout whose characters the keys type now: English while a Korean one is switched to Latin. */
  get activeLayout(): Layout {
    return activeLayoutOf(this.scripts.choice);
  }

  /** The modifiers and locks in force, those of the real keyboard included. */
  get level(): Modifiers {
    return this.modifiers.read(this.layout.hasAltGr);
  }

  /** Whether capitals are locked on a board whose Shift stands in for Caps Lock. */
  get isShiftLocked(): boolean {
    return this.modifiers.locks.isOn('CapsLock') && !!this.#options.locksWithShift?.();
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

  /** The element that it was told to type into. */
  findField(): Element | undefined {
    return this.#options.field?.() ?? undefined;
  }

  /** Has methods with candidates work through a bar. Returns the undo. */
  useBar(bar: CandidateBar): () => void {
    this.#bar = bar;
    return () => {
      this.#bar = undefined;
    };
  }

  /** What the input method would have a cap show now, in place of the text that it types. */
  legendOf(text: string, board: { isPhone: boolean }): string | undefined {
    const method = methodOf(this.scripts.choice);
    const open = this.#player.composition ?? this.#bar?.draft;
    return method?.legend?.(open?.method === method ? open.state : method.initial, text, board);
  }

  /** Takes note of where the next key will go, since `script` depends on it. */
  expect(field: Element): void {
    const before = this.script;
    this.scripts.expect(field);
    if (this.script !== before) this.#changed();
  }

  /** Presses a key and lets it go. A modifier stays down for the next key, or until it is pressed again. */
  press(code: string, { text, isVerbatim, repeat }: PressOptions = {}): void {
    if (isModifierKey(code)) {
      this.hold(code);
      this.release(code);
    } else if (isLockKey(code)) {
      const { locks } = this.modifiers;
      locks.set(code, !locks.isOn(code));
      this.#send('keydown', code, this.#focusTarget());
      this.#send('keyup', code, this.#focusTarget());
    } else {
      if (!repeat) this.#lastLevel = this.level;
      const key = { ...this.keyAt(code, this.#lastLevel, text), repeat };
      const target = this.#focusTarget();
      this.expect(target);
      this.#type(target, key, { text, isVerbatim });
    }
  }

  /** Puts a finger on a modifier. It is down for every key until `release`. */
  hold(code: string): void {
    this.#modifierCaps.hold(code);
  }

  /** Lifts the finger. With no key pressed meanwhile that is a tap, unless `isTap` is false, and toggles the latch. */
  release(code: string, isTap = true): void {
    this.#modifierCaps.release(code, isTap);
  }

  /** Takes note of a key of the real keyboard, so that its Shift and locks count for caps. Ours are ignored. */
  follow(change: KeyChange): void {
    this.modifiers.follow(change);
    this.#changed();
  }

  /** Call it as a pointer goes down on a cap. Its event tells which real modifiers are still down. */
  followPointer(event: MouseEvent): void {
    this.modifiers.correct(event);
    this.#changed();
  }

  /** Has letters typed as capitals, or no longer, as a field's `autocapitalize` asks. */
  offerCapital(isDue: boolean): void {
    this.modifiers.offerCapital(isDue);
    this.#changed();
  }

  /** What the active layout makes of a key at a level. `ownText` overrules it. */
  keyAt(code: string, level: Modifiers, ownText?: string): TypedKey {
    return keyOn(this.activeLayout, code, level, ownText);
  }

  /** Whether a key does something here that the system would not do. */
  takes(target: HTMLElement, key: TypedKey): boolean {
    if (CAN_WAIT.includes(key.key) && !this.#backlog.isEmpty) return true;
    if (key.text || this.scripts.isModeKey(key.code)) return true;
    return this.#player.takes(target, key, this.activeLayout) || !!this.#bar?.draft.takes(target, key);
  }

  /** Types a key in place of a real one, whose key-up will follow. */
  standIn(target: HTMLElement, key: TypedKey, options: TypeOptions): void {
    this.#type(target, key, { ...options, staysDown: true });
  }

  /** Completes what is half typed. */
  finish(): void {
    this.#inTurn(() => {
      this.#player.finish();
      this.#bar?.draft.finish();
    });
  }

  /** Lets every modifier go, and completes what is half typed. The locks stay, and so do letters that wait. */
  reset(): void {
    this.modifiers.forgetReal();
    this.#modifierCaps.letGo(this.modifiersDown);
    this.#inTurn(() => this.#player.finish());
  }

  get #focus(): HTMLElement {
    const { board } = this.#options;
    return board ? focusFor(board) : focusIn(document);
  }

  #changed(): void {
    this.#options.onChange?.();
  }

  /** Focuses where keys go, and returns that. */
  #focusTarget(): HTMLElement {
    const field = this.findField();
    return field ? focusField(field) : this.#focus;
  }

  #inTurn(action: () => void): void {
    if (this.#backlog.isEmpty) action();
    else this.#backlog.run(this.#focus, action);
    this.#changed();
  }

  #type(field: HTMLElement, key: TypedKey, options: TypeOptions): void {
    const { scripts } = this;
    const choiceIn = scripts.keepChoice(field);
    const play = (focus: HTMLElement): void => {
      // A key that has waited before this one may have moved the focus.
      const target = focus !== field && this.findField() ? focusField(field) : focus;
      this.#play(target, key, choiceIn(target), options);
    };
    const needsMethod = key.text && !scripts.choice.isInLatinField;
    this.#backlog.run(field, play, needsMethod ? scripts.download : controlsDownloadFor(field, key));
    this.#changed();
    if (scripts.isModeKey(key.code)) {
      scripts.turn();
      this.finish();
    }
    this.#modifierCaps.spend();
  }

  #play(target: HTMLElement, pressed: TypedKey, choice: ScriptChoice, options: TypeOptions): void {
    const layout = activeLayoutOf(choice);
    const key = keyOn(layout, pressed.code, pressed, options.text);
    const text = this.#player.textOf(target, key, layout);
    const isAllowed = isPassword(target) || this.#options.allows?.({ code: key.code, text }) !== false;
    if (!isAllowed) return;
    const method = options.isVerbatim || isPadKey(key) ? undefined : methodOf(choice);
    const isDrafted = this.#bar?.draft.play(target, key, method);
    const inField = method?.pendingIn === 'field' ? method : undefined;
    if (!isDrafted) this.#player.play(target, key, { ...options, layout, method: inField });
  }

  #send(type: KeyEventType, code: string, target: HTMLElement): void {
    const key = { ...this.level, code, key: keyOf(this.layout, code) };
    this.#backlog.run(target, (receiver) => sendKey(receiver, type, key));
    this.#changed();
  }
}
