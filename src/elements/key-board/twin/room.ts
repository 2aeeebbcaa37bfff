// Lets a page scroll as much farther as the pop-up is tall, so that its end can be reached.
import { listen } from '../../../dom/listen.js';
import { ancestorsOf } from '../../../dom/tree.js';
import { windowOf } from '../../../dom/windows.js';
import { styleOf } from '../../../typing/drawn-tree.js';
import { css, setStyles } from '../../shared/sheet.js';
import { createOverlay, keepOverlayIn } from './keep-in.js';
import { boxOf, zoomOf } from './measure.js';

const spacerStyles = css`
  :host {
    all: initial !important;
    position: absolute !important;
    top: 0 !important;
    width: 1px !important;
    height: var(--_height) !important;
    visibility: hidden !important;
  }
  @media print {
    :host {
      display: none !important;
    }
  }
`;

/** A scroller with less than this many pixels above the pop-up could show nothing there. */
const LEAST_VIEW = 80;

/** One way to make room. */
interface Extension {
  /** The root element stands for the page. */
  scroller: HTMLElement;
  /** `depth` is how much of it the pop-up covers. */
  extend(depth: number, field: HTMLElement): void;
  undo(): void;
}

/** The page gets an unseen strut that reaches past its content, and moves nothing. */
function extendPage(page: Document): Extension {
  const { documentElement: root } = page;
  const spacer = createOverlay(page);
  setStyles(spacer.attachShadow({ mode: 'open' }), [spacerStyles]);

  function contentEnd(field: HTMLElement): number {
    const { body } = page;
    const boxes = ancestorsOf(field).filter((around) => around.ownerDocument === page);
    const bottoms = boxes.map((around) => around.getBoundingClientRect().bottom);
    // In quirks mode the body tells the height of the whole page, strut included.
    const overflow = page.scrollingElement === body ? 0 : body.getBoundingClientRect().top + body.scrollHeight;
    return Math.max(overflow, ...bottoms) - root.getBoundingClientRect().top;
  }

  return {
    scroller: root,
    extend: (depth, field) => spacer.style.setProperty('--_height', `${(contentEnd(field) + depth) / zoomOf(root)}px`),
    undo: keepOverlayIn(root, spacer),
  };
}

/** Any other scroller gets padding, by an animation, which leaves its `style` attribute to the page. */
function extendScroller(scroller: HTMLElement): Extension {
  let padding: Animation | undefined;
  let made = 0;

  function apply(style: Keyframe): void {
    padding?.cancel();
    padding = scroller.animate([style, style], { fill: 'forwards' });
  }

  function extend(depth: number): void {
    if (depth === made) return;
    made = depth;
    const { scrollTop } = scroller;
    padding?.cancel();
    const { offsetHeight } = scroller;
    const style = { paddingBottom: `${parseFloat(styleOf(scroller).paddingBottom) + depth}px` };
    apply(style);
    const growth = scroller.offsetHeight - offsetHeight;
    if (growth > 0) apply({ ...style, height: `${parseFloat(styleOf(scroller).height) - growth}px` });
    scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
  }

  return { scroller, extend, undo: () => padding?.cancel() };
}

/** The root's `overflow`, or else the body's, is that of the whole page. */
function pageOverflowOf({ documentElement, body }: Document): { giver: Element; isLocked: boolean } {
  const giver = styleOf(documentElement).overflowY === 'visible' ? body : documentElement;
  return { giver, isLocked: ['hidden', 'clip'].includes(styleOf(giver).overflowY) };
}

/** What the visitor scrolls to reach the end of a field's page. */
function scrollerOf(field: HTMLElement, page: Document, rest: DOMRect): HTMLElement | undefined {
  const { giver, isLocked } = pageOverflowOf(page);
  const { documentElement: root } = page;
  const around = ancestorsOf(field).filter((element) => element.ownerDocument === page) as HTMLElement[];
  const fixedAt = around.findIndex((element) => styleOf(element).position === 'fixed');
  const movesWithPage = fixedAt < 0 && !isLocked;

  function isWorthExtending(element: HTMLElement): boolean {
    if ([field, root, giver].includes(element) || !['auto', 'scroll'].includes(styleOf(element).overflowY))
      return false;
    const { top, bottom } = boxOf(element, windowOf(root));
    const scrollsOrFills = element.scrollHeight > element.clientHeight || bottom >= rest.bottom - 1;
    return scrollsOrFills && bottom > rest.top && top < rest.top - LEAST_VIEW;
  }

  const isPageLong = movesWithPage && root.scrollHeight > root.clientHeight;
  const scroller = isPageLong ? undefined : around.slice(0, fixedAt + 1 || undefined).find(isWorthExtending);
  return scroller ?? (movesWithPage ? root : undefined);
}

const isPage = (scroller: HTMLElement): boolean => scroller === scroller.ownerDocument.documentElement;

const extensionOf = (scroller: HTMLElement): Extension =>
  isPage(scroller) ? extendPage(scroller.ownerDocument) : extendScroller(scroller);

/** The room under a pop-up that is docked at the foot of the screen. */
export class Room {
  #field?: HTMLElement;
  #extension?: Extension;
  #stopListening?: () => void;
  /** Settles once the press that is under way has had its click. */
  #pressEnded?: Promise<void>;

  /** The element that has got the room, if it is not the page. */
  get scroller(): HTMLElement | undefined {
    const scroller = this.#extension?.scroller;
    return scroller && !isPage(scroller) ? scroller : undefined;
  }

  /** `rest` is the pop-up's box at its dock. */
  make(field: HTMLElement, popUp: HTMLElement, rest: DOMRect): void {
    const view = windowOf(popUp);
    this.#stopListening ??= listen(view, 'mousedown', () => this.#notePress(view), true);
    if (field !== this.#field || !this.#extension) this.#use(scrollerOf(field, popUp.ownerDocument, rest));
    this.#field = field;
    const { scroller } = this;
    const bottom = scroller ? Math.min(boxOf(scroller, view).bottom, rest.bottom) : rest.bottom;
    this.#extension?.extend(Math.max(0, Math.round(bottom - rest.top)), field);
  }

  /** A press on a button closes the pop-up, and the page must not move from under that press. */
  giveBack(): void {
    this.#stopListening?.();
    const undo = (): void => this.#extension?.undo();
    if (this.#pressEnded) void this.#pressEnded.then(undo);
    else undo();
  }

  #use(scroller?: HTMLElement): void {
    if (scroller === this.#extension?.scroller) return;
    this.#extension?.undo();
    this.#extension = scroller && extensionOf(scroller);
  }

  #notePress(view: Window): void {
    this.#pressEnded = new Promise((resolve) => {
      const stop = listen(view, 'mouseup dragend', () => setTimeout(end), true);
      const end = (): void => {
        stop();
        this.#pressEnded = undefined;
        resolve();
      };
    });
  }
}
