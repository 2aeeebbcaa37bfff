import { type PropertyValues, type TemplateResult, html, nothing } from 'lit';
import { LOADING_WORDS } from '../../words/english/loading.js';
import type { Size } from '../../layouts/geometry.js';
import type { Shape } from '../../layouts/layout.js';
import { reportProblem } from '../../dom/report.js';
import type { Platform } from '../../keys/platform.js';
import { type Words, fill } from '../../words/words.js';
import { boardContext } from '../shared/board-context.js';
import { provide } from '../shared/context.js';
import { MovableElement } from '../shared/movable-element.js';
import { BoardController } from './board-controller.js';
import type { BoardHandle } from './contracts.js';
import { popUps } from './pop-ups.js';
import { SchemeController } from './scheme-controller.js';
import { styles } from './styles.js';

const KEYWORDS = {
  shape: ['ansi', 'iso', 'jis', 'abnt', 'ortho'],
  size: ['compact', 'tkl', 'full', 'numpad', 'phone', 'auto', 'bar'],
  theme: ['flat', '3d'],
};

/** As in HTML's own attributes, letter case doesn't matter. */
const keyword = (written: string | null): string | undefined => written?.trim().toLowerCase();

/**
 * An on-screen keyboard. It types into a field, fires the page's shortcuts, and lights the keys that are pressed.
 *
 * @tag key-board
 *
 * @fires key-press - A cap is about to be pressed: `{ code, text }`. Cancelable. Not sent for a modifier or a password field.
 * @fires layout-change - Another layout has replaced the one that was drawn: `{ layout, lang, name }`.
 * @fires layout-error - A layout is unknown or wrong, or a download has failed: `{ layout, message, error }`.
 * @fires hotkey-error - An attribute is wrong, or `for` names no element: `{ message }`.
 * @fires lesson-progress - A character of the lesson has been typed or taken back: `{ position, length, mistakes, mistakesByKey, seconds, wordsPerMinute }`.
 * @fires lesson-mistake - A wrong key has been pressed: the same, with `{ code, text, expected, expectedCode }`.
 * @fires lesson-end - The whole lesson has been typed: the same as `lesson-progress`.
 *
 * @slot - `<key-cap>` children, which are drawn as a custom pad in place of the layout.
 * @slot remap-label - The text of the `remap` switch.
 *
 * @csspart case - The plate that holds the caps.
 * @csspart cap - Every cap. A cap's `code` is a part too, as in `::part(KeyW)`.
 * @csspart word - A legend that is a word, such as Shift.
 * @csspart legend - The legend in force, on a cap that shows more than one character.
 * @csspart other-legend - What a cap types at the other level, in its corner.
 * @csspart latin - The Latin letter of `latin`, or the US character of a key that the layout leaves empty.
 * @csspart note - A few words written on a cap.
 * @csspart reserved - With `hotkeys`, a cap whose chord the browser or the system keeps.
 * @csspart editor-bar - With `editable`, the line that asks about a conflict.
 * @csspart highlighted - A cap that `highlight` marks.
 * @csspart next - A cap that the lesson asks for.
 * @csspart mistake - The wrong cap that has just been pressed in a lesson.
 * @csspart lesson - The lesson's text and hands.
 * @csspart result - The speed, the accuracy and the button at the end of a lesson.
 * @csspart variants - The characters that a long press offers.
 * @csspart toolbar - The row with the switcher and the `remap` switch.
 * @csspart language - A button of the switcher.
 * @csspart remap - The `remap` switch.
 * @csspart error - What a visitor is told of a `layout-error`, or of a download that takes long.
 * @csspart pending - The text that an input method is working on.
 * @csspart candidate - Each text that it offers.
 *
 * @cssprop [--key-size=5rem] - The most room that a one-unit cap takes. Caps shrink to fit the container.
 * @cssprop [--key-gap=0.24em] - The space between caps.
 * @cssprop [--key-radius=0.32em] - The radius of a cap's corners.
 * @cssprop --key-depth - The height of a cap's front edge.
 * @cssprop [--key-font=system-ui, sans-serif] - The font family.
 * @cssprop [--key-fade=600ms] - How long a cap takes to fade after its release.
 * @cssprop --key-board-background - The colour of the case.
 * @cssprop --key-background - The colour of a cap.
 * @cssprop --key-control-background - The colour of a cap that types no text, such as Shift.
 * @cssprop --key-edge-color - The colour of a cap's edge in the flat theme.
 * @cssprop --key-color - The colour of the legend in force.
 * @cssprop --key-secondary-color - The colour of the other legends.
 * @cssprop --key-pressed-background - The colour of a pressed cap.
 * @cssprop --key-accent-color - The colour of a modifier or lock that is on, and of the focus ring.
 * @cssprop --key-highlight-background - The colour of a cap that `highlight` or the lesson marks.
 * @cssprop --key-glow - In the 3d theme, the colour of a glow around the caps that `highlight` marks.
 */
export class KeyBoard extends MovableElement {
  static override styles = styles;
  static override properties = {
    layout: { hasChanged: () => true },
    layouts: {},
    shape: { converter: keyword },
    size: { converter: keyword },
    theme: { converter: keyword },
    platform: {},
    for: {},
    characters: {},
    readonly: { type: Boolean },
    noRepeat: { type: Boolean, attribute: 'no-repeat' },
    remap: { type: Boolean },
    latin: { type: Boolean },
    highlight: {},
    columns: { type: Number },
    speak: { type: Boolean },
    sounds: {},
    lesson: {},
    hotkeys: { type: Boolean },
    editable: { type: Boolean, reflect: true },
    words: { type: Object },
  };

  /**
   * A language tag, an edition such as `mac:fr`, an `xkb:` name, `system` for the visitor's own keyboard, or the URL of
   * a JSON layout; as a property, also a layout object.
   * Default: the nearest `lang`. Setting it again after a `layout-error` tries again.
   */
  layout?: string | object;
  /** The layouts of a switcher, separated by spaces. */
  layouts?: string;
  /** Default: the layout's own. */
  shape?: Shape;
  /** `auto` is `phone` where the board is too narrow for `compact`, and `bar` has no caps. Default: `compact`. */
  size?: Size | 'auto';
  /** Default: `flat`. */
  theme?: 'flat' | '3d';
  /** The system whose keyboard it draws. Typing and shortcuts go by the visitor's, which is also the default. */
  platform?: Platform;
  /** The id of the field to type into. Default: the focused one. */
  for?: string;
  /** Draws a small bar of these characters or texts, separated by spaces. With no value, of the language's own letters. */
  characters?: string;
  /** The board shows keys, and cannot be pressed. */
  readonly = false;
  /** A held cap types once. */
  noRepeat = false;
  /** The real keyboard types this layout. Adds a switch that turns it off. */
  remap = false;
  /** Adds the US keyboard's letter to the caps of other scripts. */
  latin = false;
  /** Caps to mark, written as shortcuts: `KeyW KeyA KeyS KeyD`, or `mod+k`. */
  highlight?: string;
  /** How many caps a custom pad has in a row. Default: as its `<br>`s divide them, or 3. */
  columns?: number;
  /** Says each key's name. */
  speak = false;
  /** Where recordings of the names are, such as `/audio/{lang}/{name}.mp3`. Speech stands in for missing ones. */
  sounds?: string;
  /** A text to type. The board marks each next cap and its finger, and ends with the speed and the accuracy. */
  lesson?: string;
  /** Writes on each cap the command that it would run. */
  hotkeys = false;
  /** Visitors can move those commands from cap to cap. */
  editable = false;
  /** Words to use in place of its own; as an attribute, JSON. */
  words?: Partial<Words>;

  readonly #board: BoardController = new BoardController(this);
  readonly #scheme = new SchemeController(this);

  constructor() {
    super();
    provide(this, boardContext, this.#board);
  }

  /** Resolves once the layout, its caps and all that the attributes ask for are drawn, or have failed to load. */
  get ready(): Promise<void> {
    return this.#settle();
  }

  /** @internal */
  get handle(): BoardHandle {
    return this.#board;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#checkKeywords();
    if (changed.has('layout')) this.#board.retryFailures();
  }

  protected override render(): TemplateResult {
    const { layouts, features, hasPad, isCharacterBar } = this.#board;
    const problem = this.#renderProblem();
    // A pop-up grows upwards. Either way the caps stay under the finger when a message comes.
    const isPopUp = popUps.has(this);
    const { panels } = features;
    const tools = panels.flatMap((panel) => panel.renderTools?.() ?? []);
    return html`<div class="fit" @transitionend=${this.#scheme.refresh} @slotchange=${this.#onChildrenChange}><div class="frame ${this.#scheme.isDark ? 'dark' : ''}" translate="no">
      ${hasPad ? nothing : html`<slot></slot>`}
      ${panels.flatMap((panel) => panel.render?.() ?? [])}
      <div class="case" part="case">
        ${isPopUp ? problem : nothing}
        ${tools.length ? html`<div class="toolbar" part="toolbar">${tools}</div>` : nothing}
        ${panels.flatMap((panel) => panel.renderBar?.() ?? [])}
        <div
          class="keys"
          ?hidden=${this.size === 'bar' && !hasPad && !isCharacterBar}
          role=${this.readonly ? 'img' : 'toolbar'}
          aria-label=${this.#name}
          lang=${(!isCharacterBar && layouts.layout?.lang) || nothing}
        ><div class="caps"><slot></slot></div>${this.#renderWaiting()}</div>
        ${isPopUp ? nothing : problem}
      </div>
    </div></div>`;
  }

  #checkKeywords(): void {
    for (const [name, known] of Object.entries(KEYWORDS)) {
      const value = this[name as keyof typeof KEYWORDS];
      if (!value || known.includes(value)) continue;
      reportProblem(this, `The ${name} "${value}" is none of: ${known.join(' ')}.`);
    }
  }

  get #name(): string {
    const { layouts, hasPad, isCharacterBar, wording } = this.#board;
    const { words } = wording;
    if (hasPad) return words.keypad;
    return isCharacterBar ? words.characters : fill(words.keyboard, { name: layouts.layout?.name ?? '' });
  }

  /** What the empty case shows, if its caps take a moment. */
  #renderWaiting(): TemplateResult | typeof nothing {
    const { layouts, features, caps, hasPad, delay, wording } = this.#board;
    const isEmpty = !caps.length && !hasPad && !delay.isLate && (!layouts.layout || features.isAwaitingCaps);
    return isEmpty
      ? html`<p class="waiting" aria-hidden="true">${wording.of(LOADING_WORDS).stillLoading}</p>`
      : nothing;
  }

  #renderProblem(): TemplateResult | typeof nothing {
    const { layouts, delay, wording } = this.#board;
    const { words, lang, dir } = wording;
    const { problem } = layouts;
    if (!problem && !delay.isLate) return nothing;
    const { stillLoading, retry: tryAgain } = wording.of(LOADING_WORDS);
    const retry = (): void => this.requestUpdate('layout');
    const button = problem && html`<button @click=${retry}>${tryAgain}</button>`;
    return html`<div class="problem" part="error" role="alert" lang=${lang} dir=${dir}><span>${problem ? words[problem] : stillLoading}</span>${button}</div>`;
  }

  /** The first `<key-cap>` child makes the board a pad. */
  #onChildrenChange(): void {
    this.requestUpdate();
  }

  async #settle(): Promise<void> {
    const { layouts, features, wording } = this.#board;
    const downloads = (): unknown[] => [wording.ready, ...layouts.downloads, ...features.downloads];
    await this.updateComplete;
    const awaited = downloads();
    await Promise.all(awaited);
    if (this.isUpdatePending || downloads().some((download) => !awaited.includes(download))) await this.#settle();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'key-board': KeyBoard;
  }
}
