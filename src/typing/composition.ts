import { isTextControl } from '../dom/field.js';
import { replaceBeforeCaret, textBeforeCaret } from './before-caret.js';
import { hasSelection } from './caret.js';
import type { Perform } from './edit.js';
import type { TypedKey } from './key-event.js';
import { type InputMethod, type Outcome, outcomeOf } from './methods/method.js';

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

  add(key: TypedKey): void {
    if (!this.#isOpen) {
      this.#state = this.method.initial;
      this.#shown = '';
    }
    if (key.key === 'Backspace') this.#eraseUnseen(key);
    this.#apply(outcomeOf(this.method, this.#state, key));
  }

  finish(): void {
    if (this.#isOpen) this.#apply({ state: this.method.initial, commit: this.method.finish(this.#state) });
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
    this.#offset = textBeforeCaret(field).length - old.length + text.length;
    this.#state = state;
    this.#shown = text.slice(commit.length);
    if (text.startsWith(old)) replaceBeforeCaret(field, this.#perform, 0, text.slice(old.length));
    else replaceBeforeCaret(field, this.#perform, old.length, text);
  }
}
