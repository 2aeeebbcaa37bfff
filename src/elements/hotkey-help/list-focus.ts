import type { ReactiveController, ReactiveElement } from 'lit';

/** Keeps a keyboard user's place in the list while it is drawn anew. */
export class ListFocus implements ReactiveController {
  readonly #root: ShadowRoot;
  /** The row that had the focus before the last render. */
  #focusedRow?: Element | null;
  /** The last page of the list, if the button after it had the focus. */
  #pageBeforeFocus?: Element | null;

  constructor(host: ReactiveElement) {
    this.#root = host.shadowRoot!;
  }

  hostUpdate(): void {
    const focused = this.#root.activeElement;
    this.#focusedRow = focused?.closest('li');
    this.#pageBeforeFocus = focused?.matches('.more') ? focused.previousElementSibling : undefined;
  }

  hostUpdated(): void {
    // The keyboard goes on from the first of the rows that have come, and not from below them.
    this.#pageBeforeFocus?.nextElementSibling?.querySelector<HTMLElement>('button:enabled')?.focus();
    // The button that had the focus may have gone with the keys that it removed.
    const hasFocus = this.#root.activeElement?.matches(':not(dialog)');
    if (!hasFocus) this.#focusedRow?.querySelector<HTMLElement>('.add')?.focus();
    this.#focusedRow = undefined;
  }
}
