import type { ReactiveController } from 'lit';
import { windowOf } from '../../dom/windows.js';
import type { Size } from '../../layouts/geometry.js';
import type { BoardElement, Hosted } from './contracts.js';

/** In px. Any narrower, and the 15 caps in a row of `compact` have less than 36 px each. */
export const LEAST_COMPACT_WIDTH = 540;

/** Tells which size a board draws. With `size="auto"`, that follows its width. */
export class SizeController implements ReactiveController {
  readonly #board: Hosted;
  readonly #host: BoardElement;
  #observer?: ResizeObserver;
  #isNarrow = false;

  constructor(board: Hosted) {
    this.#board = board;
    this.#host = board.host;
    board.host.addController(this);
  }

  get size(): Size {
    const { size } = this.#host;
    // A bar of characters has none of the layout's caps either.
    if (this.#board.isCharacterBar) return 'bar';
    if (size === 'auto') return this.#isNarrow ? 'phone' : 'compact';
    return size ?? 'compact';
  }

  hostUpdate(): void {
    const host = this.#host;
    if (host.size !== 'auto' || !host.isConnected) return this.#stopObserving();
    if (this.#observer) return;
    const view = windowOf(host);
    // A board that is hidden, or still empty in a parent that shrinks to fit, has no width yet.
    this.#isNarrow = (host.clientWidth || view.innerWidth) < LEAST_COMPACT_WIDTH;
    // To change the board's height from within the observer would raise an error on the page.
    this.#observer = new view.ResizeObserver(() => view.requestAnimationFrame(() => this.#followWidth()));
    this.#observer.observe(host);
  }

  hostDisconnected(): void {
    this.#stopObserving();
  }

  #stopObserving(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #followWidth(): void {
    const width = this.#host.clientWidth;
    const isNarrow = width < LEAST_COMPACT_WIDTH;
    if (!width || isNarrow === this.#isNarrow) return;
    this.#isNarrow = isNarrow;
    this.#host.requestUpdate();
  }
}
