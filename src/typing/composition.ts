import { hasSelection, moveCaret, textBeforeCaret } from './caret.js';
import type { Composer } from './composer.js';
import { type Perform, edit } from './edit.js';

/**
 * A syllable in the making. It is ordinary text in the field, replaced as it grows: a script can't start a real
 * composition, and editors that are told of one wait for changes that never come.
 */
export class Composition {
  #pending = '';
  /** Where the caret should be. Anywhere else, the pending text is no longer ours to replace. */
  #offset = 0;

  constructor(
    readonly field: HTMLElement,
    readonly composer: Composer,
    readonly perform: Perform,
  ) {}

  get isOpen(): boolean {
    const before = this.#pending && !hasSelection(this.field) && textBeforeCaret(this.field);
    return !!before && before.length === this.#offset && before.endsWith(this.#pending);
  }

  /** Adding `''` finishes the syllable. */
  add(typed: string): void {
    if (!this.isOpen) this.#pending = '';
    this.#rewrite(...this.composer.add(this.#pending, typed));
  }

  removeLast(): void {
    this.#rewrite('', this.composer.removeLast(this.#pending));
  }

  #rewrite(finished: string, pending: string): void {
    const { field, perform } = this;
    const old = this.#pending;
    const text = finished + pending;
    this.#offset = textBeforeCaret(field).length - old.length + text.length;
    this.#pending = pending;
    if (text.startsWith(old)) {
      if (text !== old) edit(field, perform, 'insertText', text.slice(old.length));
      return;
    }
    for (let i = 0; i < old.length; i++) moveCaret(field, { direction: 'backward', unit: 'character', extend: true });
    edit(field, perform, text ? 'insertText' : 'deleteContentBackward', text || undefined);
    // If the page has refused the edit, the next key must not wipe out what we selected.
    if (hasSelection(field)) moveCaret(field, { direction: 'forward', unit: 'character' });
  }
}
