import type { ReactiveController } from 'lit';
import { currentPlatform } from '../../keys/platform.js';
import { english } from '../../layouts/english.js';
import { labelOf } from '../../layouts/labels.js';
import type { Layout } from '../../layouts/layout.js';
import { Names } from '../../layouts/names.js';
import { setAttribute } from '../../page/tree.js';
import { type Modifiers, isOwnEvent } from '../../typing/key-event.js';
import { VirtualKeyboard } from '../../typing/virtual-keyboard.js';
import { type KeyChange, ScopeController } from '../shared/scope-controller.js';
import { arrangementFor, legendsFor } from './arrangements.js';
import type { BoardCap, BoardView } from './board-view.js';
import { drawCaps, placePad } from './caps.js';
import { emit } from './events.js';
import { type Face, faceOf } from './face.js';
import { FeatureController } from './features.js';
import { FieldController } from './field-controller.js';
import type { KeyBoard } from './key-board.js';
import { LayoutController } from './layout-controller.js';
import { write } from './legends.js';
import { light } from './lights.js';
import { arrangePad } from './pad.js';
import { Painter } from './painter.js';
import { PointerController } from './pointer-controller.js';
import { TabStop } from './tab-stop.js';
import { UnidentifiedKeys } from './unidentified-keys.js';

/** A phone is as tall as this many rows, however many its layout has. */
const PHONE_ROWS = 4;

/** The working parts of a `<key-board>`, wired together: keys in, caps out. */
export class Board implements BoardView, ReactiveController {
  readonly host: KeyBoard;
  readonly scope: ScopeController;
  readonly keyboard: VirtualKeyboard;
  readonly layouts: LayoutController;
  readonly features: FeatureController;
  readonly pointer: PointerController;
  readonly tabStop: TabStop;
  caps: BoardCap[] = [];

  readonly #field: FieldController;
  #page = 0;
  #drawnFrom: unknown[] = [];
  #painter?: Painter;

  constructor(host: KeyBoard) {
    this.host = host;
    const keys = new UnidentifiedKeys(
      host,
      () => this.layout,
      (change) => this.#onKey(change),
    );
    this.scope = new ScopeController(host, {
      onKey: keys.read,
      onChange: () => this.features.running.length && host.requestUpdate(),
    });
    this.keyboard = new VirtualKeyboard({
      field: () => this.#field.element,
      allows: (press) => emit(host, 'key-press', press),
      onChange: () => this.#onLevelChange(),
    });
    this.layouts = new LayoutController(host, (layout) => {
      this.#page = 0;
      this.keyboard.layout = layout;
      return this.keyboard.ready;
    });
    this.features = new FeatureController(this, (error) => this.layouts.fail(error));
    this.pointer = new PointerController(this);
    this.tabStop = new TabStop(this);
    this.#field = new FieldController(this);
    host.addController(this);
  }

  get layout(): Layout {
    return this.keyboard.activeLayout;
  }

  get names(): Names {
    // A Korean board that is switched to Latin is an English one.
    return this.layout === this.keyboard.layout ? this.layouts.names : new Names(this.layout);
  }

  get level(): Modifiers {
    return this.keyboard.level;
  }

  capsWithCode(code: string): BoardCap[] {
    return this.caps.filter((cap) => cap.code === code);
  }

  faceOf(code: string): Face {
    return faceOf({ code, label: labelOf(this.layout, code, currentPlatform()) }, this);
  }

  /** The cap that an event came from, unless the board only shows. */
  capAt(event: Event): BoardCap | undefined {
    const path = event.composedPath();
    return this.host.readonly ? undefined : this.caps.find(({ element }) => path.includes(element));
  }

  note({ element }: BoardCap, text?: string): void {
    if (element.drawnByBoard) write(element, 'note', text);
    setAttribute(element, 'aria-description', text);
  }

  press(cap: BoardCap, repeat?: boolean): void {
    this.#field.lendFocus(() => {
      if (this.features.running.some((feature) => feature.press?.(cap))) return;
      if (cap.page === undefined) return this.keyboard.press(cap.code, { text: cap.text, repeat });
      this.#page = cap.page;
      this.host.requestUpdate();
    });
  }

  hold(cap: BoardCap): boolean {
    return this.features.running.some((feature) => feature.hold?.(cap));
  }

  /** Has the next update draw the caps anew. */
  invalidate(): void {
    this.#drawnFrom = [];
    this.host.requestUpdate();
  }

  /** Brings the caps in `surface` up to date. Their measure goes on `frame`. */
  draw(frame: HTMLElement, surface: HTMLElement): void {
    const { layout } = this.layouts;
    const { shape, size, readonly, latin, columns } = this.host;
    const inputs = [layout, shape, size, readonly, latin, columns, this.#page];
    if (inputs.some((input, index) => input !== this.#drawnFrom[index])) {
      this.#drawnFrom = inputs;
      this.tabStop.keepPlace(() => this.#replaceCaps(frame, surface));
    }
    this.#painter?.paint();
    this.features.update();
  }

  hostDisconnected(): void {
    this.keyboard.reset();
    for (const cap of this.caps) light(cap, 'key', false);
  }

  #replaceCaps(frame: HTMLElement, surface: HTMLElement): void {
    const { host } = this;
    const { shape, size } = host;
    const layout = this.layouts.layout ?? english;
    const pad = arrangePad(host, layout, host.columns);
    const arrangement = pad ?? arrangementFor(layout, { shape, size, platform: currentPlatform(), page: this.#page });
    const isPhone = size === 'phone' && !pad && !layout.rows;
    frame.classList.toggle('phone', isPhone);
    frame.style.setProperty('--_columns', `${isPhone ? 10 : arrangement.width}`);
    frame.style.setProperty('--_rows', `${isPhone ? PHONE_ROWS : arrangement.height}`);
    frame.style.setProperty('--_largest', isPhone || arrangement.width < 10 ? '4.5rem' : '5rem');

    this.pointer.cancel();
    for (const { element } of this.caps) if (element.drawnByBoard) element.remove();
    // Until the first layout arrives, the empty case holds its place on the page.
    if (!pad && !this.layouts.layout) {
      this.caps = [];
      this.#painter = undefined;
      return;
    }
    const legends = legendsFor(arrangement, this);
    const isReadonly = host.readonly;
    this.caps = pad
      ? placePad(pad, isReadonly)
      : drawCaps(surface, arrangement, legends, { lang: layout.lang, isReadonly });
    this.#painter = new Painter(this, arrangement, legends);
    for (const held of this.scope.hotkeys.held) this.#light(held, true);
  }

  /** Only features need the whole board rendered for another level. */
  #onLevelChange(): void {
    if (!this.features.running.length) queueMicrotask(() => this.host.isUpdatePending || this.#painter?.paint());
    else if (this.#painter?.isStale) this.host.requestUpdate();
  }

  #light({ code, key }: { code: string; key: string }, down: boolean): void {
    for (const cap of this.caps) {
      // The symbols of a phone's page share codes, and those of a pad may have none.
      const isHit = cap.text ? cap.text === key || (!down && cap.code === code) : cap.code === code;
      if (isHit) light(cap, 'key', down);
    }
  }

  #onKey(change: KeyChange): void {
    const { code, down, event } = change;
    this.keyboard.follow(change);
    // Keys that move between caps and press them are not presses of their own.
    if (down && /^(Arrow|Home|End|Space)|Enter/.test(code) && !isOwnEvent(event) && this.capAt(event)) return;
    this.#light(change, down);
    for (const feature of this.features.running) feature.key?.(change);
  }
}
