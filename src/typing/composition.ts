import { type TextControl, isTextControl } from '../dom/field.js';
import { editSelected, replaceBeforeCaret, textBeforeCaret } from './before-caret.js';
import { hasFocus, withFocus, wouldLoseMove } from './borrow-focus.js';
import { hasSelection } from './caret.js';
import { onLeaving, replaceUnfocused } from './composition-leaving.js';
import { type Perform, isWritable } from './edit.js';
import { editContextOf } from './edit-context.js';
import type { TypedKey } from './key-event.js';
import { type InputMethod, type Outcome, outcomeOf } from './methods/method.js';
import { caretIn } from './selection.js';
import { noteReplaced } from './undo-selection.js';

/** How much text `maxlength` lets in at the caret, or in place of the selection. */
function roomIn(field: HTMLElement): number {
  if (!isTextControl(field) || field.maxLength < 0) return Infinity;
  const selected = field.selectionEnd! - field.selectionStart!;
  return Math.max(field.maxLength - field.value.length + selected, 0);
}

/**
 * A syllable or a word in the making. It is ordinary text in the field, replaced as it grows: a script can't start a
 * real composition, and editors that are told of one wait for changes that never come.
 */
export class Composition {
  readonly field: HTMLElement;
  readonly method: InputMethod;

  readonly #perform: Perform;
  #state: unknown;
  /** The start of the pending text: as much as `maxlength` has let into the field. The rest waits unseen. */
  #shown = '';
  /** Where the caret should be. Anywhere else, the pending text is no longer ours to replace. */
  #offset = 0;
  /** In WebKit, an editable element has lost its caret by the time that it tells of a blur. */
  #caret?: Range;

  constructor(field: HTMLElement, method: InputMethod, perform: Perform) {
    this.field = field;
    this.method = method;
    this.#perform = perform;
    this.#state = method.initial;
  }

  /** The method's state as the last key left it. */
  get state(): unknown {
    return this.#state;
  }

  /** Whether a key that types no text is the method's, as Backspace is while something is pending. */
  takes(key: TypedKey): boolean {
    return this.#isOpen && !!this.method.key(this.#state, key);
  }

  /** Whether a key would change the text that shows, and not only add to it. */
  isRewrittenBy(key: TypedKey): boolean {
    return this.#isOpen && !this.#textAfter(key).startsWith(this.#shown);
  }

  /** Whether a key erases all that shows in an editable element. Draft.js breaks if a command empties a line. */
  needsEditorToErase(key: TypedKey): boolean {
    const { field } = this;
    return key.key === 'Backspace' && field.isContentEditable && !editContextOf(field) && !this.#textAfter(key);
  }

  /** Selects all that shows, for an ordinary Backspace to erase. */
  eraseWith(pressBackspace: () => void): void {
    noteReplaced(this.field, this.#offset - this.#shown.length, this.#shown);
    editSelected(this.field, this.#shown.length, pressBackspace);
  }

  add(key: TypedKey): void {
    if (!this.#isOpen) {
      this.#state = this.method.initial;
      this.#shown = '';
    }
    if (key.key === 'Backspace') this.#eraseUnseen(key);
    this.#apply(outcomeOf(this.method, this.#state, key));
  }

  /** Completes the text, wherever the focus is. `isChanging` says that the field's own `change` is on its way. */
  finish(isChanging = false): void {
    const { field } = this;
    if (!this.#isUnfinished || !field.isConnected || !isWritable(field)) return;
    const caret = caretIn(field) ?? this.#caret;
    const borrowFocus = (): void => withFocus(field, caret, () => this.#finishFocused());
    if (hasFocus(field)) this.#finishFocused();
    else if (isTextControl(field)) this.#finishUnfocused(field, isChanging);
    else if (wouldLoseMove(field)) queueMicrotask(borrowFocus);
    else borrowFocus();
  }

  /** Finishes when the visitor moves on, and then calls back. Returns the undo, if there is anything to finish. */
  finishOnLeaving(board: Element | undefined, onLeft: () => void): (() => void) | undefined {
    if (!this.#isUnfinished) return undefined;
    this.#caret = caretIn(this.field);
    return onLeaving(this.field, board, ({ type }) => {
      this.finish(type === 'change');
      onLeft();
    });
  }

  #textAfter(key: TypedKey): string {
    const { state, commit = '' } = outcomeOf(this.method, this.#state, key);
    return commit + this.method.pending(state);
  }

  get #isUnfinished(): boolean {
    return !!this.#shown && this.method.finish(this.#state) !== this.#shown;
  }

  #finishFocused(): void {
    if (!hasFocus(this.field) || !this.#isOpen) return;
    this.#apply({ state: this.method.initial, commit: this.method.finish(this.#state) });
  }

  #finishUnfocused(field: TextControl, isChanging: boolean): void {
    if (!this.#isOpen) return;
    const old = this.#shown;
    const text = this.method.finish(this.#state).slice(0, old.length + roomIn(field));
    this.#shown = '';
    if (text !== old) replaceUnfocused(field, old.length, text, isChanging);
  }

  /** Backspace has to erase something that shows, so first go the letters that `maxlength` has kept out. */
  #eraseUnseen(backspace: TypedKey): void {
    const { method } = this;
    while (method.pending(this.#state).length > this.#shown.length) {
      const { state } = outcomeOf(method, this.#state, backspace);
      if (state === this.#state || !method.pending(state).startsWith(this.#shown)) return;
      this.#state = state;
    }
  }

  get #isOpen(): boolean {
    if (!this.#shown || hasSelection(this.field)) return false;
    const before = textBeforeCaret(this.field);
    return before.length === this.#offset && before.endsWith(this.#shown);
  }

  #apply({ state, commit = '' }: Outcome<unknown>): void {
    const { field } = this;
    const old = this.#shown;
    const text = (commit + this.method.pending(state)).slice(0, old.length + roomIn(field));
    const start = textBeforeCaret(field).length - old.length;
    this.#offset = start + text.length;
    this.#state = state;
    this.#shown = text.slice(commit.length);
    if (text.startsWith(old)) {
      replaceBeforeCaret(field, this.#perform, 0, text.slice(old.length));
    } else {
      noteReplaced(field, start, old);
      replaceBeforeCaret(field, this.#perform, old.length, text);
    }
  }
}
