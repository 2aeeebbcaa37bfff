import { listen, undoAll } from '../../dom/listen.js';
import { Engine } from '../../engine/engine.js';
import type { Press } from '../../input/press.js';
import { refuse } from '../../keys/error.js';
import { DeadKeys } from './dead-keys.js';
import { pressInsertedCharacter } from './inserted-character.js';
import type { Courier, PageKeys } from './page-keys.js';
import { PageSurroundings } from './surroundings.js';

export type KeyTarget = Window | Document | Element | ShadowRoot;

const viewOf = (target: KeyTarget): Window | null =>
  'window' in target && !('nodeType' in target)
    ? target
    : ((target as Node).ownerDocument ?? (target as Document)).defaultView;

/** The document of the window that is hearing an event. Undefined if an element is hearing it. */
function pageOf({ currentTarget }: Event): Document | undefined {
  const view = currentTarget as Window;
  return view.window === view ? view.document : undefined;
}

/** An engine on a page. It gets each keydown once the page's own listeners have had their say. */
export class PageLink implements Courier {
  readonly engine: Engine;
  readonly surroundings: PageSurroundings;
  /** Hears of a press in the capture phase, and may have it resolved there. */
  onCapture?: (press: Press) => void;

  readonly #keys: PageKeys;
  readonly #deadKeys: DeadKeys;
  readonly #attached = new Map<EventTarget, () => void>();
  /** The keydowns that are on their way through the DOM. A listener of the page may send one inside another. */
  #underWay: Press[] = [];
  /** The document on which we listen last, for the latest keydown. */
  #lastHeardPage?: Document;
  /** The key that is down was reported as `Unidentified`, and has inserted nothing yet. */
  #isKeyUnidentified = false;
  /** Attached on first use, so that importing the module changes nothing. */
  #firstTarget?: KeyTarget | null;

  constructor(keys: PageKeys, target: KeyTarget | null | undefined) {
    this.surroundings = new PageSurroundings(keys.settings);
    this.engine = new Engine(keys, this.surroundings);
    this.#keys = keys;
    this.#deadKeys = new DeadKeys(this.engine, keys.realKeys);
    this.#firstTarget = target;
  }

  /** The engine has a use, and needs events from now on. */
  wake(): void {
    if (!this.#firstTarget) return;
    this.attach(this.#firstTarget);
    this.#firstTarget = null;
    this.#keys.otherPages.hearAnew();
  }

  /** Returns the undo. */
  attach(target: KeyTarget): () => void {
    const view =
      (target && viewOf(target)) ?? refuse('There is nothing to attach to. Is the frame loaded, and of this origin?');
    const page = view.document;
    // On the window we come after every listener on the document, and see what they have prevented.
    const source = target === page ? view : target;
    this.#attached.get(source)?.();
    this.#keys.courier = this;
    this.#keys.listenAt(source, view);
    const stopListening = undoAll([
      listen(source, 'keydown', (event: KeyboardEvent) => this.offer(event)),
      listen(source, 'beforeinput', (event: InputEvent) => this.#onBeforeInput(event)),
      listen(view, 'focusin pointerdown', (event) => this.surroundings.dialogs?.followVisitor(event), true),
    ]);
    const detach = (): void => {
      if (this.#attached.get(source) !== detach) return;
      this.#attached.delete(source);
      this.#keys.stopListeningAt(source);
      if (page === this.#lastHeardPage) this.#listenLastAt(undefined);
      stopListening();
    };
    this.#attached.set(source, detach);
    return detach;
  }

  detachAll(): void {
    this.#firstTarget = null;
    this.#attached.forEach((detach) => detach());
  }

  onKeyDown(event: KeyboardEvent, press: Press | undefined): void {
    this.#forgetFinished(event);
    this.#isKeyUnidentified = press?.stroke.key === 'Unidentified';
    if (!press) return;
    const isEcho = this.#deadKeys.isEcho(press);
    this.#deadKeys.note(press);
    if (isEcho) return;
    this.#underWay.push(press);
    // A listener can't be moved while it is due for another keydown.
    if (this.#underWay.length === 1) this.#listenLastAt(this.engine.mayActOn(press) ? pageOf(event) : undefined);
    // A script may send one to the document that doesn't bubble, and so never comes back to the window.
    if (!event.bubbles && event.target === document) this.offer(event);
    else this.onCapture?.(press);
  }

  onRelease(keyUp?: KeyboardEvent): void {
    if (keyUp?.key === 'Tab') this.surroundings.dialogs?.followVisitor(keyUp);
    this.#forgetFinished();
    this.#isKeyUnidentified = false;
  }

  /** Resolves a keydown now, if that has not been done, and `isDue` agrees. */
  offer(event: KeyboardEvent, isDue?: (press: Press) => boolean): void {
    const index = this.#underWay.findIndex((press) => press.event === event);
    const press = this.#underWay[index];
    if (!press || (isDue && !isDue(press))) return;
    // Any that began later have been stopped on their way.
    this.#underWay.splice(index);
    this.engine.resolve(press);
  }

  /** An event that is stopped on the document never reaches the window, so we listen there too, after all others. */
  #listenLastAt(page: Document | undefined): void {
    this.#lastHeardPage?.removeEventListener('keydown', this.#offerIfStopped);
    page?.addEventListener('keydown', this.#offerIfStopped);
    this.#lastHeardPage = page;
  }

  readonly #offerIfStopped = (event: KeyboardEvent): void => {
    if (event.cancelBubble) this.offer(event);
  };

  /** Drops the keydowns that the page stopped on their way. An event that is sent again starts anew. */
  #forgetFinished(starting?: Event): void {
    if (!this.#underWay.length) return;
    this.#underWay = this.#underWay.filter(({ event }) => event.eventPhase && event !== starting);
  }

  #onBeforeInput(event: InputEvent): void {
    if (!this.#isKeyUnidentified) return;
    this.#isKeyUnidentified = false;
    pressInsertedCharacter(event, this.engine);
  }
}
