import { focusIn, isPassword } from '../../dom/field.js';
import { listen, undoAll } from '../../dom/listen.js';
import { oncePerPage } from '../../dom/release.js';
import { isElement } from '../../dom/tree.js';
import { KeyStream } from '../../input/key-stream.js';
import type { Press } from '../../input/press.js';
import { RealKeys } from '../../input/real-keys.js';
import type { Interruption } from '../../input/unsent-event.js';
import { targetOf } from '../../keys/event-target.js';
import type { KeyEventLike } from '../../keys/stroke.js';
import { OtherPages } from './other-pages.js';

/** Takes keydowns on from the capture phase, to resolve them later. */
export interface Courier {
  /** Has a window's keydowns resolved. Returns the undo. */
  attach(view: Window): () => void;
  onKeyDown(event: KeyboardEvent, press: Press | undefined): void;
  /** A key has come up, or all have. */
  onRelease(keyUp?: KeyboardEvent): void;
}

/** A stream that listens to the DOM. It notes a key before the page can stop it, so it is held and lit regardless. */
export class PageKeys extends KeyStream {
  courier?: Courier;
  readonly realKeys = new RealKeys();
  readonly otherPages = new OtherPages((view) => this.#hear(view));
  readonly #sources = new Map<EventTarget, () => void>();

  /** Hears the keys that go down inside `source`, and come up anywhere in its window. */
  listenAt(source: EventTarget, view: Window): void {
    if (this.#sources.has(source)) return;
    const stop = undoAll([
      listen(source, 'keydown', (event: KeyboardEvent) => this.#onKeyDown(event), true),
      listen(view, 'keyup', (event: KeyboardEvent) => this.#onKeyUp(event), true),
      listen(view, 'pointerdown', () => this.interruptTap(), true),
      listen(view, 'blur pagehide visibilitychange', (event) => this.releaseAll(event)),
      listen(view, 'contextmenu', (event) => this.releaseAll(event), true),
    ]);
    this.#sources.set(source, stop);
  }

  stopListeningAt(source: EventTarget): void {
    this.#sources.get(source)?.();
    this.#sources.delete(source);
  }

  override releaseAll(cause: Interruption): void {
    this.courier?.onRelease();
    super.releaseAll(cause);
  }

  protected override targetOf = (event: KeyEventLike): unknown => {
    const target = targetOf(event);
    return isElement(target) || !globalThis.document ? target : focusIn(document);
  };

  protected override isSecret = (target: unknown): boolean => isElement(target) && isPassword(target);

  #hear(view: Window): () => void {
    // The page has attached it itself, and will end that itself.
    if (this.#sources.has(view)) return () => {};
    if (this.courier) return this.courier.attach(view);
    this.listenAt(view, view);
    return () => this.stopListeningAt(view);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (this.#sources.size > 1 && !this.#isFirstToHear(event)) return;
    const press = this.keyDown(event);
    if (press && !press.isSecret) this.realKeys.note(event, press.stroke);
    this.courier?.onKeyDown(event, press);
  }

  #onKeyUp(event: KeyboardEvent): void {
    this.courier?.onRelease(event);
    this.keyUp(event);
  }

  /** One source may lie inside another. */
  #isFirstToHear(event: Event): boolean {
    return event.composedPath().findLast((node) => this.#sources.has(node)) === event.currentTarget;
  }
}

/** The page's stream. It hears nothing until something has it listen. */
export const pageKeys = (): PageKeys => oncePerPage('keys', () => new PageKeys());
