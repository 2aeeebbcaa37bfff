import { ContextConsumer } from '@lit/context';
import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Sequence } from '../../keys/chord.js';
import { reportProblem } from '../../page/report.js';
import { type BoardView, boardContext } from '../key-board/board-view.js';
import type { LiveKey } from './live-key.js';
import { ShortcutController } from './shortcut-controller.js';
import { styles } from './styles.js';

/**
 * One key of a board or of a custom pad; on its own, a shortcut in a line of text or the last key pressed.
 *
 * @tag key-cap
 *
 * @attr {boolean} pressed - Present while the key is down.
 *
 * @fires hotkey-error - `keys` or `code` cannot be read: `{ message }`.
 *
 * @slot - In a pad, the legend; with no `code`, `keys` or `command`, also what the cap types. Elsewhere, what shows when there are no keys to draw.
 *
 * @csspart key - Each key of a shortcut, or the large key of `live`.
 * @csspart name - The name under the key of `live`.
 *
 * @cssprop [--key-size=8rem] - The height of the key of `live`.
 * @cssprop [--key-radius=0.32em] - The radius of a key's corners.
 * @cssprop [--key-depth=2px] - The height of a key's front edge.
 * @cssprop [--key-font=system-ui, sans-serif] - The font family.
 * @cssprop [--key-fade=600ms] - How long a key takes to fade after its release.
 * @cssprop --key-background - The colour of a key.
 * @cssprop --key-edge-color - The colour of its edge.
 * @cssprop --key-color - The colour of its legend.
 * @cssprop --key-pressed-background - The colour of a pressed key.
 */
export class KeyCap extends LitElement {
  static override styles = styles;

  // A pad reads its caps' attributes, and frameworks set only properties, so these are reflected.
  /** The key's place on the keyboard, as `KeyboardEvent.code` names it. */
  @property({ reflect: true }) code?: string;
  /** A shortcut to draw in the platform's symbols. */
  @property({ reflect: true }) keys?: string;
  /** The id of a command whose current keys to draw. */
  @property({ reflect: true }) command?: string;
  /** Shows the last key pressed, large, with its name. */
  @property({ type: Boolean, reflect: true }) live = false;

  /**
   * A board draws, styles and lights its own caps. They get no shadow root and never update, which makes them cheap.
   * @internal
   */
  drawnByBoard = false;

  #shortcut?: ShortcutController;
  #board?: ContextConsumer<typeof boardContext, this>;
  #liveKey?: LiveKey;
  #liveDownload?: Promise<void>;

  /** Whether the key is down. */
  get pressed(): boolean {
    return this.hasAttribute('pressed');
  }

  set pressed(isDown: boolean) {
    this.toggleAttribute('pressed', isDown);
  }

  /** @internal */
  get shortcut(): Sequence[] {
    return this.#shortcut?.alternatives ?? [];
  }

  override connectedCallback(): void {
    if (this.drawnByBoard) return;
    super.connectedCallback();
    this.#shortcut ??= new ShortcutController(this);
    this.#board ??= new ContextConsumer(this, { context: boardContext, subscribe: true });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.drawnByBoard) return true;
    await super.getUpdateComplete();
    await this.#liveDownload;
    return super.getUpdateComplete();
  }

  protected override willUpdate(): void {
    // The board may have been defined after this cap asked for it.
    if (this.#isInPad && !this.#board?.value) this.#board?.hostConnected();
    if (!this.live) return;
    this.#liveDownload ??= import('./live-key.js').then(
      ({ LiveKey }) => (this.#liveKey = new LiveKey(this)).loadNames(),
      (error: unknown) => {
        this.#liveDownload = undefined;
        reportProblem(this, error);
      },
    );
  }

  protected override render(): unknown {
    if (this.live) return this.#liveKey?.render();
    const shortcut = this.shortcut.length ? this.#shortcut!.render() : nothing;
    if (this.#isInPad) return this.#renderInPad(this.#board?.value, shortcut);
    if (shortcut !== nothing) return shortcut;
    return this.keys || this.command ? html`<slot></slot>` : html`<kbd part="key"><slot></slot></kbd>`;
  }

  get #isInPad(): boolean {
    return this.parentElement?.localName === 'key-board';
  }

  #renderInPad(board: BoardView | undefined, shortcut: unknown): TemplateResult {
    const text = this.textContent.trim();
    const face = this.code && !text && !this.firstElementChild ? board?.faceOf(this.code) : undefined;
    const isLong = (face?.legend ?? text).length > 3 || (!text && shortcut !== nothing);
    const legend = face
      ? html`<span role="img" aria-label=${face.name} lang=${face.lang}>${face.legend}</span>`
      : html`<slot>${shortcut}</slot>`;
    return html`<div class="legend ${isLong ? 'long' : ''}">${legend}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'key-cap': KeyCap;
  }
}
