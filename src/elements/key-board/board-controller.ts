import type { ReactiveController } from 'lit';
import { isWithin, setAttribute } from '../../dom/tree.js';
import { focusFor } from '../../dom/windows.js';
import type { KeyChange } from '../../input/key-state.js';
import type { KeyLegends } from '../../keys/legends.js';
import type { Platform } from '../../keys/platform.js';
import type { Size } from '../../layouts/geometry.js';
import { labelOf } from '../../layouts/labels.js';
import { type Layout, hasCapitals } from '../../layouts/layout.js';
import { Names } from '../../layouts/names.js';
import { ownTextOf } from '../../layouts/rows.js';
import { isOwnEvent } from '../../input/own-events.js';
import type { Modifiers } from '../../typing/key-event.js';
import { CARET_KEYS } from '../../typing/key-kinds.js';
import { Typewriter } from '../../typing/typewriter.js';
import { BOARD_WORDS } from '../../words/english/board.js';
import { KeysController } from '../shared/keys-controller.js';
import { PlatformController } from '../shared/platform-controller.js';
import { UnidentifiedKeys } from '../shared/unidentified-keys.js';
import { Wording } from '../shared/wording.js';
import { CapSurface } from './cap-surface.js';
import type { BoardCap, BoardElement, BoardHandle } from './contracts.js';
import { DelayController } from './delay-controller.js';
import { emit } from './events.js';
import { type Face, faceOf } from './face.js';
import { FeatureController } from './feature-controller.js';
import { FieldController } from './field-controller.js';
import { FieldWatcher } from './field-watcher.js';
import { LayoutController } from './layout-controller.js';
import { lightKey } from './lights.js';
import { writeSpan } from './markup.js';
import { hasPadCaps } from './pad-rows.js';
import { SizeController } from './size-controller.js';

/** The codes of the keys that move between caps and press them. */
const WORKS_CAPS = [...CARET_KEYS, 'Space', 'Enter', 'NumpadEnter'];
const HAS_NO_LETTER = /^\P{L}+$/u;

/** Wires the parts of a `<key-board>` together: a cap's press goes to the field, and a real key to its cap. */
export class BoardController implements BoardHandle, ReactiveController {
  readonly host: BoardElement;
  readonly keys: KeysController;
  readonly wording: Wording<typeof BOARD_WORDS>;
  readonly typewriter: Typewriter;
  readonly layouts: LayoutController;
  readonly features: FeatureController;
  readonly delay: DelayController;
  readonly surface: CapSurface;

  readonly #sizes: SizeController;
  readonly #field: FieldController;
  readonly #fieldWatcher: FieldWatcher;

  /** Controllers update in the order that they are made here, and each reads from those before it. */
  constructor(host: BoardElement) {
    this.host = host;
    this.wording = new Wording(host, BOARD_WORDS);
    host.addController(this.wording);
    this.#sizes = new SizeController(this);
    const unidentified = new UnidentifiedKeys(
      host,
      () => this.layout,
      (change) => this.#onKey(change),
    );
    this.keys = new KeysController(host, { key: unidentified.read, change: () => host.requestUpdate() });
    host.addController(unidentified);
    host.addController(this.keys);
    host.addController(new PlatformController(host));
    this.typewriter = new Typewriter({
      board: host,
      keys: () => this.keys.real,
      field: () => this.#field.findForKey(),
      allows: (press) => emit(host, 'key-press', press),
      onChange: () => this.surface.repaintSoon(),
      // The bar is a feature, and the first letters need it.
      alsoAwaits: (layout) => (layout.hasCandidates ? this.features.untilKeysAreServed() : undefined),
      locksWithShift: () => this.surface.isPhone && hasCapitals(this.layout),
    });
    this.layouts = new LayoutController(this, (layout) => {
      this.typewriter.layout = layout;
      return this.typewriter.ready;
    });
    this.#field = new FieldController(this);
    this.#fieldWatcher = new FieldWatcher(
      host,
      () => this.#expectedField(),
      (field) => this.#expect(field),
    );
    this.features = new FeatureController(this, (error) => this.layouts.fail(error));
    this.delay = new DelayController(host, () => !!this.layouts.coming || this.features.isAwaitingCaps);
    this.surface = new CapSurface(this, this.features);
    host.addController(this);
  }

  get layout(): Layout {
    return this.typewriter.activeLayout;
  }

  get names(): Names {
    // A Korean board that is switched to Latin is an English one.
    const names = this.layout === this.typewriter.layout ? this.layouts.names : new Names(this.layout);
    return names.withWords(this.wording);
  }

  /** A French keyboard says Maj on any page. One that prints English says what the page's readers are used to. */
  get legends(): KeyLegends {
    return this.wording.legendsFor(this.layout.lang);
  }

  get level(): Modifiers {
    return this.typewriter.level;
  }

  get platform(): Platform {
    return this.keys.state.settings.platform;
  }

  get size(): Size {
    return this.#sizes.size;
  }

  get hasPad(): boolean {
    return hasPadCaps(this.host);
  }

  get isCharacterBar(): boolean {
    return this.host.characters != null;
  }

  get field(): Element | undefined {
    return this.#fieldWatcher.field;
  }

  get caps(): BoardCap[] {
    return this.surface.caps;
  }

  get currentCap(): BoardCap | undefined {
    return this.surface.currentCap;
  }

  capsWithCode(code: string): BoardCap[] {
    return this.caps.filter((cap) => cap.code === code);
  }

  capAt(event: Event): BoardCap | undefined {
    const path = event.composedPath();
    return this.host.readonly ? undefined : this.caps.find(({ element }) => path.includes(element));
  }

  faceOf(code: string): Face {
    return faceOf({ code, label: labelOf(this.layout, code, this.platform) }, this);
  }

  capitalOn(element: Element): string | undefined {
    const cap = this.caps.find((one) => one.element === element);
    const text = cap && ownTextOf(cap, this.level);
    return text === cap?.text ? undefined : text;
  }

  note({ element, isOfPad }: BoardCap, text?: string): void {
    if (!isOfPad) writeSpan(element, 'note', text ? { text } : undefined);
    setAttribute(element, 'aria-description', text);
  }

  press(cap: BoardCap, repeat?: boolean): void {
    this.#field.lendFocus(() => {
      for (const feature of this.features.running) {
        const isTaken = feature.press?.(cap);
        if (isTaken) return;
      }
      this.#type(cap, repeat);
    });
  }

  hold(cap: BoardCap): boolean {
    return this.features.running.some((feature) => feature.hold?.(cap));
  }

  returnFocus(): boolean {
    return this.#field.returnFocus();
  }

  invalidate(): void {
    this.surface.invalidate();
  }

  /** After a `layout-error`, has this update download the layout again, and any words and features that have failed. */
  retryFailures(): void {
    if (!this.layouts.problem) return;
    this.layouts.forget();
    this.wording.forgetFailure();
    this.features.forgetFailures();
  }

  hostConnected(): void {
    this.invalidate();
  }

  hostUpdated(): void {
    this.surface.draw(this.layouts.layout, this.delay.isLate);
    for (const feature of this.features.running) feature.update?.();
  }

  hostDisconnected(): void {
    this.typewriter.reset();
  }

  #type(cap: BoardCap, repeat?: boolean): void {
    const text = ownTextOf(cap, this.level);
    // The digits and signs of a page's own pad are typed as written, like those of the number pad.
    const isVerbatim = !!cap.isOfPad && HAS_NO_LETTER.test(text ?? '');
    this.typewriter.press(cap.code, { text, isVerbatim, repeat });
    // Tab or Enter may have moved the focus where it is not heard, as within a frame.
    this.#fieldWatcher.check();
  }

  /** A phone and an input method have to know their field before it has the focus. */
  #expectedField(): Element {
    const focus = focusFor(this.host);
    if (this.size === 'phone' || this.typewriter.script) return this.#field.findExpected() ?? focus;
    const { named } = this.#field;
    return !named || isWithin(focus, named) ? focus : named;
  }

  #expect(field: Element): void {
    this.typewriter.expect(field);
    for (const feature of this.features.running) feature.expect?.(field);
    if (this.features.isOutdated) this.host.requestUpdate();
  }

  #onKey(change: KeyChange): void {
    const { code, down, event } = change;
    this.typewriter.follow(change);
    const worksCaps = down && WORKS_CAPS.includes(code) && !isOwnEvent(event) && this.capAt(event);
    if (worksCaps) return;
    lightKey(this.caps, change, down);
    for (const feature of this.features.running) feature.key?.(change);
  }
}
