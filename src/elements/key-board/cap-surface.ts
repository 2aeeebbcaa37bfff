import type { ReactiveController } from 'lit';
import { english } from '../../layouts/english.js';
import type { Arrangement } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import { arrangementFor, legendsFor } from './arrangements.js';
import { drawCaps } from './caps.js';
import type { BoardCap, BoardHandle, Feature } from './contracts.js';
import type { Legends } from './legends.js';
import { light, lightKey } from './lights.js';
import { measureOfRows, padRowsOf } from './pad-rows.js';
import { Painter } from './painter.js';
import { PointerController } from './pointer-controller.js';
import { TabStop } from './tab-stop.js';

/** A phone has the same measure whatever its layout. */
const PHONE_MEASURE = { width: 10, height: 4 };
/** A bar is as wide as `compact`. */
const NO_CAPS: Arrangement = { caps: [], width: 15, height: 0 };

type Measure = Pick<Arrangement, 'width' | 'height'>;

/** A pad's caps are the page's own elements. */
const isPad = (arrangement: Arrangement): arrangement is Arrangement<BoardCap> =>
  'element' in (arrangement.caps[0] ?? {});

interface Features {
  readonly running: readonly Feature[];
  readonly isAwaitingCaps: boolean;
}

/** Keeps a board's caps drawn, and replaces them only when something that they are drawn from has changed. */
export class CapSurface implements ReactiveController {
  caps: BoardCap[] = [];
  /** Whether the caps are a phone's. A pad and a user's own rows are not, whatever the size. */
  isPhone = false;

  readonly #board: BoardHandle;
  readonly #features: Features;
  readonly #pointer: PointerController;
  readonly #tabStop: TabStop;
  #drawnFrom: unknown[] = [];
  #painter?: Painter;

  constructor(board: BoardHandle, features: Features) {
    this.#board = board;
    this.#features = features;
    this.#pointer = new PointerController(board);
    this.#tabStop = new TabStop(board);
    board.host.addController(this);
  }

  get currentCap(): BoardCap | undefined {
    return this.#tabStop.current;
  }

  /**
   * Call it after each render. `loaded` is missing until the first layout has come. If that or the caps are late,
   * the usual caps stand in, since the visitor may have no other keyboard.
   */
  draw(loaded: Layout | undefined, isLate: boolean): void {
    const { host, size, platform } = this.#board;
    const { running } = this.#features;
    const isAwaitingCaps = this.#features.isAwaitingCaps && !isLate;
    const layout = loaded ?? (isLate ? english : undefined);
    // The old caps stay as they are until new ones can take their place, and the focus.
    if (!host.isConnected || (isAwaitingCaps && this.caps.length)) {
      this.#drawnFrom = [];
      this.#painter = undefined;
      return;
    }
    const arranger = running.find((feature) => feature.arrange);
    const { shape, readonly, latin, columns } = host;
    const inputs = [layout, arranger, isAwaitingCaps, size, platform, shape, readonly, latin, columns];
    if (inputs.some((input, index) => input !== this.#drawnFrom[index])) {
      this.#drawnFrom = inputs;
      this.#tabStop.keepPlace(() => this.#replaceCaps(layout, isAwaitingCaps, arranger));
      this.#pointer.moveToNewCaps();
    }
    this.#painter?.paint();
  }

  invalidate(): void {
    this.#drawnFrom = [];
    this.#board.host.requestUpdate();
  }

  /** For a change of level. Only features need the whole board rendered for that. */
  repaintSoon(): void {
    const { host } = this.#board;
    if (this.#features.running.length) {
      if (this.#painter?.isStale) host.requestUpdate();
      return;
    }
    queueMicrotask(() => {
      if (!host.isUpdatePending) this.#painter?.paint();
    });
  }

  hostUpdated(): void {
    if (this.#board.host.hasUpdated) return;
    this.#pointer.listenTo(this.#find('.case'));
    this.#tabStop.listenTo(this.#find('.keys'));
  }

  hostDisconnected(): void {
    for (const cap of this.caps) light(cap, 'key', false);
  }

  #replaceCaps(loaded: Layout | undefined, isAwaitingCaps: boolean, arranger?: Feature): void {
    const { host, keys, size, hasPad } = this.#board;
    const layout = loaded ?? english;
    const brought = arranger?.arrange!(layout);
    const arrangement = brought ?? this.#usualArrangement(layout);
    this.isPhone = size === 'phone' && !hasPad && (!!brought || isAwaitingCaps);
    this.#setMeasure(this.#measureOf(arrangement, isAwaitingCaps));

    for (const { element, isOfPad } of this.caps) if (!isOfPad) element.remove();
    this.caps = [];
    this.#painter = undefined;
    // Until its caps arrive, the empty case holds their place on the page.
    if (isAwaitingCaps || !(loaded || isPad(arrangement))) return;

    const legendsNow = (): Legends[] => legendsFor(arrangement, this.#board, arranger);
    const legends = legendsNow();
    const options = { lang: layout.lang, isReadonly: host.readonly };
    this.caps = isPad(arrangement) ? arrangement.caps : drawCaps(this.#find('.caps'), arrangement, legends, options);
    this.#painter = new Painter(this.#board, legends, legendsNow);
    for (const held of keys.state.held) lightKey(this.caps, held, true);
  }

  /** It also stands in for a pad or a phone whose download is under way, or has failed. */
  #usualArrangement(layout: Layout): Arrangement {
    const { host, size, platform, hasPad } = this.#board;
    if (size === 'bar' && !hasPad) return NO_CAPS;
    const desktopSize = size === 'phone' ? 'compact' : size;
    return arrangementFor(layout, { shape: host.shape, size: hasPad ? 'numpad' : desktopSize, platform });
  }

  #measureOf(arrangement: Arrangement, isAwaitingCaps: boolean): Measure {
    const { host, hasPad } = this.#board;
    if (this.isPhone) return PHONE_MEASURE;
    return hasPad && isAwaitingCaps ? measureOfRows(padRowsOf(host)) : arrangement;
  }

  #setMeasure({ width, height }: Measure): void {
    const { isCharacterBar, hasPad } = this.#board;
    const { classList, style } = this.#find('.fit');
    const largestInRem = this.isPhone || width < 10 ? 4.5 : 5;
    classList.toggle('phone', this.isPhone);
    classList.toggle('characters', isCharacterBar && !hasPad);
    style.setProperty('--_columns', `${width}`);
    style.setProperty('--_rows', `${height}`);
    style.setProperty('--_largest', `calc(${largestInRem} * var(--_rem, 1rem))`);
  }

  #find(selector: string): HTMLElement {
    return this.#board.host.renderRoot.querySelector(selector)!;
  }
}
