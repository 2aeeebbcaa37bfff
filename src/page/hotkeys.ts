import type { Binding } from '../hotkeys/binding.js';
import { Engine } from '../hotkeys/engine.js';
import type { Press } from '../hotkeys/press.js';
import type { EngineOptions } from '../hotkeys/settings.js';
import { NO_SURROUNDINGS, type Place } from '../hotkeys/surroundings.js';
import { refuse } from '../keys/error.js';
import type { KeyEventLike } from '../keys/stroke.js';
import { focusIn } from '../typing/field.js';
import { noteShadowDialog } from './layers.js';
import { listen, undoAll } from './listen.js';
import { FocusPlace, type PageRules, homeOf, obstacleAt } from './place.js';
import { isElement, isVisible } from './tree.js';

export type KeyTarget = Window | Document | Element | ShadowRoot;

export interface HotkeysOptions extends EngineOptions {
  /** Where it listens. Default: the page. With `null` it hears only what you `feed` or `attach` to it. */
  target?: KeyTarget | null;
}

const viewOf = (target: KeyTarget): Window | null =>
  'window' in target && !('nodeType' in target)
    ? target
    : ((target as Node).ownerDocument ?? (target as Document)).defaultView;

function targetOf(source: KeyEventLike): unknown {
  const event = (source.nativeEvent ?? source) as Event;
  const target = event.target as Element | null | undefined;
  return target?.shadowRoot ? (event.composedPath()[0] ?? target) : target;
}

/** An engine that listens to the DOM, and knows about focus, fields and dialogs. */
export class Hotkeys extends Engine {
  /** @internal */
  readonly exclusives: PageRules['exclusives'] = new Map();
  readonly #attached = new Map<EventTarget, () => void>();
  /** The keydowns that are on their way through the DOM. A listener of the page may send one inside another. */
  #underWay: Press[] = [];
  #capturing = 0;
  /** Attached on first use, so that importing the module changes nothing. */
  #firstTarget?: KeyTarget | null;

  /** @internal */
  constructor({ target = globalThis.document, ...options }: HotkeysOptions = {}) {
    super(options, {
      placeOf: (event) => this.#placeOf(event),
      obstacleAt: (binding) => {
        const { markup } = binding.options;
        const home = homeOf(binding);
        const acted = markup?.target?.();
        return acted === null ? 'its target is missing' : ((home && obstacleAt(home)) ?? (acted && obstacleAt(acted)));
      },
      isVisible: (binding) => {
        const element = binding.options.markup?.target?.() ?? homeOf(binding);
        return !element || isVisible(element);
      },
      wake: () => {
        if (this.#firstTarget) this.attach(this.#firstTarget);
        this.#firstTarget = null;
      },
      serve: (binding) => this.#serve(binding),
    });
    this.#firstTarget = target;
  }

  /** Listens here too: on an element, or the document of a same-origin iframe. Returns the undo. */
  attach(target: KeyTarget): () => void {
    const view =
      (target && viewOf(target)) ?? refuse('There is nothing to attach to. Is the frame loaded, and of this origin?');
    // On the window we come after every listener on the document, and see what they have prevented.
    const source = target === view.document ? view : target;
    const { intake } = this;
    const letGo = (event: Event): void => {
      this.#underWay = [];
      intake.releaseAll(event);
    };
    this.#attached.get(source)?.();
    const detach = undoAll([
      listen(source, 'keydown', (event: KeyboardEvent) => this.#onCapture(event), true),
      listen(source, 'keydown', (event: KeyboardEvent) => this.#offer(event)),
      listen(view, 'keyup', (event: KeyboardEvent) => this.#onKeyUp(event), true),
      listen(view, 'focusin', noteShadowDialog, true),
      listen(view, 'pointerdown', () => intake.interruptTap(), true),
      listen(view, 'blur pagehide visibilitychange', letGo),
      listen(view, 'contextmenu', letGo, true),
      () => this.#attached.get(source) === detach && this.#attached.delete(source),
    ]);
    this.#attached.set(source, detach);
    return detach;
  }

  /** Removes the engine's bindings and listeners. */
  destroy(): void {
    this.#firstTarget = null;
    this.unbind();
    this.feed({ type: 'blur' });
    this.#attached.forEach((detach) => detach());
  }

  #placeOf(event?: KeyEventLike): Place {
    const page = globalThis.document as Document | undefined;
    const target = event && targetOf(event);
    const element = isElement(target) ? target : page && focusIn(page);
    return element ? new FocusPlace(element, this) : NO_SURROUNDINGS.placeOf();
  }

  /** Notes the key before the page can stop it, so that it is held and lit whatever the page does. */
  #onCapture(event: KeyboardEvent): void {
    if (this.#underWay.length) {
      this.#underWay = this.#underWay.filter((press) => press.event.eventPhase);
      if (this.#underWay.some((press) => press.event === event)) return;
    }
    const press = this.intake.keyDown(event);
    if (press) this.#underWay.push(press);
    // A script may send one to the document that doesn't bubble, and so never comes back to the window.
    if (press && !event.bubbles && event.target === document) this.#offer(event);
    else if (this.#capturing) this.#offer(event, ({ options }) => !!options.capture);
  }

  #onKeyUp(event: KeyboardEvent): void {
    if (this.#underWay.length) this.#underWay = this.#underWay.filter((press) => press.event.eventPhase);
    this.intake.keyUp(event);
  }

  /** Resolves a keydown now, or with `onlyFor`, only if that is the kind of binding it would go to. */
  #offer(event: KeyboardEvent, onlyFor?: (binding: Binding) => boolean): void {
    const index = this.#underWay.findIndex((press) => press.event === event);
    if (index < 0 || (onlyFor && !this.intake.leadsTo(this.#underWay[index]!, onlyFor))) return;
    // Any that began later have been stopped on their way.
    const press = this.#underWay[index];
    this.#underWay.length = index;
    this.intake.resolve(press);
  }

  /** A binding that captures, or stops propagation, has to get its press before the event reaches the window. */
  #serve(binding: Binding): (() => void) | undefined {
    const { capture, stopPropagation, element = globalThis.document as Document | undefined } = binding.options;
    if (capture) {
      this.#capturing++;
      return () => this.#capturing--;
    }
    if (!stopPropagation || !element) return undefined;
    return listen(element, 'keydown', (event: KeyboardEvent) => this.#offer(event, (first) => first === binding));
  }
}

/** An engine of its own, apart from the page's. */
export const createHotkeys = (options?: HotkeysOptions): Hotkeys => new Hotkeys(options);
