// Where on the screen the pop-up goes.
import { ancestorsOf } from '../../../dom/tree.js';
import { windowOf } from '../../../dom/windows.js';
import { BarSpot } from './bar-spot.js';
import { type Spot, boxOf, clamp, overlaps, zoomOf, zoomedScreen } from './measure.js';
import { Room } from './room.js';

export const DOCKS = ['bottom', 'top', 'field'] as const;
/** `beside` is where a bar of characters goes if it is given no dock. */
export type Dock = (typeof DOCKS)[number] | 'beside';

/** The space left between the pop-up and the field. */
const GAP = 8;
/** Shrinking this much is better than leaving the dock. */
const COMFORTABLE_SCALE = 0.8;
/** Beside a field that all but fills the screen, the caps would get too small to press. */
const LEAST_SCALE = 0.4;

/**
 * The spot at a dock that leaves the field uncovered: on the field's other side, or shrunk, if need be.
 * `rest` is the pop-up's box at the middle of the screen's foot.
 */
function spotAt(dock: Dock, field: DOMRect, rest: DOMRect): Spot {
  const { height, width, bottom: floor } = rest;
  const middle = rest.left + width / 2;
  const atEdge = (scale: number): Spot => ({ x: middle, y: dock === 'top' ? height * scale : floor, scale });

  const above = field.top - GAP;
  const below = floor - field.bottom - GAP;
  const [near, far] = dock === 'top' ? [above, below] : [below, above];
  const changesSide = far > near && near < height * COMFORTABLE_SCALE;
  const scale = Math.min(1, (changesSide ? far : near) / height);
  const isOffScreen = field.top >= floor || field.bottom <= 0;
  const isBeside = dock !== 'field' && (field.right < rest.left || field.left > rest.right);
  if (isOffScreen || isBeside || scale < LEAST_SCALE) return atEdge(1);
  if (dock !== 'field' && !changesSide) return atEdge(scale);

  const isAbove = dock === 'top' ? !changesSide : changesSide;
  const x = dock === 'field' ? field.left + field.width / 2 : middle;
  return { x, y: isAbove ? above : field.bottom + GAP + height * scale, scale };
}

/** Keeps a pop-up on the screen: at its dock, or where the visitor has put it. */
export class Placement {
  readonly #popUp: HTMLElement;
  readonly #view: Window;
  readonly #dock: Dock;
  readonly #room = new Room();
  readonly #barSpot = new BarSpot();
  #field: HTMLElement;
  #chosen?: Spot;
  #spot: Spot = { x: 0, y: 0, scale: 1 };

  constructor(popUp: HTMLElement, field: HTMLElement, dock: Dock) {
    this.#popUp = popUp;
    this.#view = windowOf(popUp);
    this.#field = field;
    this.#dock = dock;
  }

  get spot(): Spot {
    return this.#spot;
  }

  /** It stays where the visitor has put it, unless it would cover this field. */
  follow(field: HTMLElement): void {
    this.#field = field;
    if (overlaps(boxOf(field, this.#view), boxOf(this.#popUp, this.#view))) this.#chosen = undefined;
  }

  update(): void {
    const rest = this.#measureAtRest();
    this.#makeRoom(rest);
    const { x, y, scale } = this.#chosen ?? this.#dockedSpot(rest);
    const middle = rest.left + rest.width / 2;
    const reach = middle - (rest.width * scale) / 2;
    this.#spot = { x: clamp(x, middle - reach, middle + reach), y: clamp(y, rest.height * scale, rest.bottom), scale };
    this.#draw();
  }

  /** Leaves the dock for good. */
  moveTo(spot: Spot): void {
    this.#chosen = spot;
    this.update();
  }

  /** Goes to the top or the foot of the screen, whichever is farther. */
  crossOver(): void {
    const { height, bottom: floor } = this.#measureAtRest();
    const { y, scale } = this.#spot;
    this.moveTo({ ...this.#spot, y: y - height * scale > floor - y ? 0 : Infinity });
  }

  /** Scrolls the field clear of the docked pop-up, if the page goes that far and the field stays in view. */
  uncoverField(): void {
    if (this.#dock !== 'beside' && !this.#chosen) this.#scrollClear(this.#measureAtRest());
    this.update();
  }

  stop(): void {
    this.#room.giveBack();
  }

  #dockedSpot(rest: DOMRect): Spot {
    if (this.#dock === 'beside') return this.#barSpot.find(this.#field, this.#view, rest);
    return spotAt(this.#dock, boxOf(this.#field, this.#view), rest);
  }

  #makeRoom(rest: DOMRect): void {
    if (this.#dock === 'bottom') this.#room.make(this.#field, this.#popUp, rest);
  }

  #scrollClear(rest: DOMRect): void {
    this.#makeRoom(rest);
    const { height, bottom: floor } = rest;
    const { scroller } = this.#room;
    const { top, bottom } = boxOf(this.#field, this.#view);
    const ceiling = scroller ? Math.max(0, boxOf(scroller, this.#view).top) : 0;
    const isAtTop = this.#dock === 'top';
    const [near, far] = isAtTop ? [top, floor - bottom] : [floor - bottom, top - ceiling];
    const overlap = height + GAP - near;
    if (overlap <= 0) return;
    const start = this.#view.scrollY;
    const distance = clamp(far - GAP, 0, overlap + GAP);
    (scroller ?? this.#view).scrollBy({ top: isAtTop ? -distance : distance, behavior: 'instant' });
    // A fixed field, as in a dialog, has not moved, and then the page should not either.
    if (boxOf(this.#field, this.#view).top === top) this.#view.scrollTo({ top: start, behavior: 'instant' });
  }

  #measureAtRest(): DOMRect {
    const { style } = this.#popUp;
    style.setProperty('--_zoom', `${1 / zoomOf(ancestorsOf(this.#popUp)[1])}`);
    style.setProperty('--_shift', 'none');
    style.setProperty('--_scale', '1');
    const screen = zoomedScreen(this.#view);
    style.setProperty('--_screen', screen ? `${screen.width * screen.scale}px` : '100%');
    const laidOut = this.#popUp.getBoundingClientRect();
    if (!screen) return laidOut;
    const width = laidOut.width / screen.scale;
    const height = laidOut.height / screen.scale;
    return new DOMRect((screen.width - width) / 2, screen.height - height, width, height);
  }

  /** Takes the pop-up from where it is laid out to its spot. It keeps its size however a phone zooms the page. */
  #draw(): void {
    const { left, width, bottom } = this.#popUp.getBoundingClientRect();
    const { offsetLeft = 0, offsetTop = 0, scale: pageScale = 1 } = zoomedScreen(this.#view) ?? {};
    const { x, y, scale } = this.#spot;
    this.#popUp.style.setProperty('--_shift', `${offsetLeft + x - left - width / 2}px ${offsetTop + y - bottom}px`);
    this.#popUp.style.setProperty('--_scale', `${scale / pageScale}`);
  }
}
