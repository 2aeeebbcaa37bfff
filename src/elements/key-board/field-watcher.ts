import type { ReactiveController } from 'lit';
import { listen, undoAll } from '../../dom/listen.js';
import type { BoardElement } from './contracts.js';

const ASKING_ATTRIBUTES = ['type', 'inputmode', 'enterkeyhint', 'autocapitalize', 'min', 'pattern', 'lang'];

/** Tells of the field that the next key would go to, whenever that or what it asks of a keyboard may have changed. */
export class FieldWatcher implements ReactiveController {
  field?: Element;

  readonly #host: BoardElement;
  readonly #find: () => Element | undefined;
  readonly #onField: (field: Element) => void;
  readonly #observer = new MutationObserver(() => this.check());
  #stop?: () => void;

  constructor(host: BoardElement, find: () => Element | undefined, onField: (field: Element) => void) {
    this.#host = host;
    this.#find = find;
    this.#onField = onField;
    host.addController(this);
  }

  check(): void {
    const field = this.#host.isConnected ? this.#find() : undefined;
    this.field = field;
    this.#observer.disconnect();
    if (!field) return;
    this.#observer.observe(field, { attributeFilter: ASKING_ATTRIBUTES });
    this.#onField(field);
  }

  hostConnected(): void {
    // A move of the focus within a shadow root is not heard outside it.
    const roots = new Set([document, this.#host.ownerDocument, this.#host.getRootNode()]);
    // The focus is nowhere during `focusout`, and may be back before the script ends.
    const checkSoon = (): void => queueMicrotask(() => this.check());
    this.#stop = undoAll([...roots].map((root) => listen(root, 'focusin focusout', checkSoon, true)));
  }

  hostUpdate(): void {
    this.check();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#observer.disconnect();
    this.field = undefined;
  }
}
