import { html, nothing, render } from 'lit';
import { undoAll } from '../../../dom/listen.js';
import { listenAround, windowOf } from '../../../dom/windows.js';
import { type Control, pageControls } from '../../../features/commands/controls.js';
import type { KeyState } from '../../../input/key-state.js';
import type { Sequence } from '../../../keys/chord.js';
import { caps } from '../pieces.js';
import { type Wish, crowdedAmong, placeBadges } from './placement.js';
import { type Box, faceOf, partInside, uncoveredPart } from './sight.js';

interface Badge {
  face: Element;
  anchor: Box;
  keys: Sequence[];
}

/** One for each element in sight that keys would work. Several controls may name the same one. */
function badgesFor(controls: Control[], page: Document, screen: Box): Badge[] {
  const badges = new Map<Element, Badge>();
  for (const control of controls) {
    const face = faceOf(control, screen);
    const onScreen = face?.ownerDocument === page && partInside(face, screen);
    if (!onScreen) continue;
    const keys = control.workingKeys();
    const anchor = keys.length > 0 && uncoveredPart(face, onScreen);
    if (anchor) badges.set(face, { face, anchor, keys: [...(badges.get(face)?.keys ?? []), ...keys] });
  }
  return [...badges.values()];
}

/** Draws the badges over the page, and keeps them on their elements until `close`. */
export class BadgeLayer {
  readonly #layer: HTMLElement;
  readonly #stopListening: () => void;
  /** Missing while they have to be read again. */
  #controls?: Control[];
  #badges: Badge[] = [];
  /** Where all was when it was last drawn. */
  #drawnFrom?: string;
  #frame = 0;

  constructor(layer: HTMLElement, keys: KeyState) {
    const redraw = (): void => {
      this.#drawnFrom = undefined;
    };
    const readAgain = (): void => {
      this.#controls = undefined;
      redraw();
    };
    this.#layer = layer;
    this.#stopListening = undoAll([
      listenAround(layer, 'scroll resize', redraw),
      listenAround(layer, 'focusin focusout', readAgain),
      keys.subscribe({ change: readAgain }),
    ]);
    layer.hidden = false;
    // The top layer is over modal dialogs too.
    layer.togglePopover?.(true);
    this.#follow();
  }

  close(): void {
    const layer = this.#layer;
    this.#stopListening();
    windowOf(layer).cancelAnimationFrame(this.#frame);
    if (layer.isConnected) layer.togglePopover?.(false);
    layer.hidden = true;
    render(nothing, layer);
  }

  get #elements(): HTMLElement[] {
    return [...this.#layer.children] as HTMLElement[];
  }

  /** No event tells that the page has moved an element, or that a cap has got its words. */
  #follow(): void {
    this.#frame = windowOf(this.#layer).requestAnimationFrame(() => this.#follow());
    if (this.#drawnFrom !== this.#measure()) this.#draw();
  }

  #measure(): string {
    const shown = [...this.#badges.map(({ face }) => face), ...this.#elements];
    return JSON.stringify(shown.map((element) => element.getBoundingClientRect()));
  }

  #draw(): void {
    const layer = this.#layer;
    this.#controls ??= pageControls();
    this.#badges = badgesFor(this.#controls, layer.ownerDocument, layer.getBoundingClientRect());
    render(
      this.#badges.map(({ keys }) => html`<span part="badge">${caps(keys)}</span>`),
      layer,
    );
    // A badge has no size until its cap is drawn, which takes a microtask.
    queueMicrotask(() => this.#place());
  }

  #wishes(): Wish[] {
    return this.#elements.map((element, index) => {
      const { face, anchor } = this.#badges[index]!;
      const { width, height } = element.getBoundingClientRect();
      return { anchor, width, height, isRtl: getComputedStyle(face).direction === 'rtl' };
    });
  }

  #place(): void {
    const screen = this.#layer.getBoundingClientRect();
    const elements = this.#elements;
    for (const { classList } of elements) classList.remove('stacked');
    const crowded = crowdedAmong(this.#wishes(), screen);
    elements.forEach(({ classList }, index) => classList.toggle('stacked', crowded[index]));
    // Unlike pixels, shares of the layer are right under CSS `zoom` too.
    placeBadges(this.#wishes(), screen).forEach(({ left, top }, index) => {
      const { style } = elements[index]!;
      style.left = `${(100 * (left - screen.left)) / screen.width}%`;
      style.top = `${(100 * (top - screen.top)) / screen.height}%`;
    });
    this.#drawnFrom = this.#measure();
  }
}
