import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keymapStorage } from '../../page/keymap-storage.js';
import { undoAll } from '../../page/listen.js';
import { reportProblem, tryMarkup } from '../../page/report.js';
import { hotkeys } from '../../page/shared.js';
import type { Words } from '../shared/commands/words.js';
import type { Panel } from './panel.js';

/**
 * Lists the shortcuts that are active, with a board that shows them, and can let visitors change them.
 *
 * @tag hotkey-help
 *
 * @fires {CustomEvent<HotkeyErrorDetail>} hotkey-error - An attribute is wrong, a download has failed, or changes can't be stored.
 *
 * @slot button - Whatever opens the dialog when it is clicked, in place of the button that it draws.
 *
 * @csspart button - The button that opens the dialog.
 * @csspart dialog - The dialog.
 * @csspart panel - All of its contents, in the dialog or `inline`.
 * @csspart board - The board.
 * @csspart group - A heading and its rows.
 * @csspart row - One command.
 * @csspart editor-bar - The line that asks about a conflict.
 * @csspart hint - The hint of `hints`.
 *
 * @cssprop [--key-font=system-ui, sans-serif] - The font family.
 * @cssprop --key-accent-color - The colour of the focus ring and of what is being changed.
 * @cssprop --hotkey-help-background - The colour of the panel.
 * @cssprop --hotkey-help-color - The colour of its text.
 */
export class HotkeyHelp extends LitElement {
  /** The shortcut that opens the dialog. Default: `?, mod+/`. */
  @property() keys?: string;
  /** Draws the list in the page, not in a dialog. */
  @property({ type: Boolean, reflect: true }) inline = false;
  /** Visitors can change the shortcuts. */
  @property({ type: Boolean }) editable = false;
  /** After the first key of a sequence, shows what may follow. */
  @property({ type: Boolean }) hints = false;
  /** The board's layout. Default: the nearest `lang`. */
  @property() layout?: string;
  /** The localStorage key for a visitor's changes. Default: a listener's, or `keyboard-elements:keymap`. */
  @property() storage?: string;
  /** Keys that visitors can't give to a command. */
  @property() blocked?: string;
  /** Words to use in place of its own; as an attribute, JSON. */
  @property({ type: Object }) words?: Partial<Words>;

  #panel?: Panel;
  #download?: Promise<void>;
  #leavePage?: () => void;

  /** Opens the dialog, on the shortcuts that are active where the focus is. */
  async show(): Promise<void> {
    this.#load();
    await this.updateComplete;
    await this.#panel?.open();
  }

  close(): void {
    this.#panel?.close();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#joinPage();
    this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leavePage?.();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#download;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size && this.isConnected) this.#joinPage();
  }

  protected override render(): unknown {
    return this.#panel?.render();
  }

  /** All that it draws is a download of its own, so that pages without help don't pay for it. */
  #load(): void {
    this.#download ??= import('./panel.js').then(
      ({ Panel }) => {
        this.#panel = new Panel(this);
        this.requestUpdate();
      },
      (error: unknown) => {
        this.#download = undefined;
        reportProblem(this, error);
      },
    );
  }

  /** What must hold before that download is done: the keys that open it, and the visitor's stored changes. */
  #joinPage(): void {
    const { inline, editable, storage = null, blocked } = this;
    const keys = inline ? '' : (this.keys ?? '?, mod+/');
    this.#leavePage?.();
    const markup = { owner: this, scopes: [], defaultLabel: () => this.#panel?.title ?? '' };
    // It is locked, so that there is always a way back. Anything else that has these keys goes first.
    const options = { command: 'hotkey-help', locked: true, priority: -1, markup };
    const opener = keys ? tryMarkup(this, () => hotkeys.bind(keys, () => this.show(), options)) : undefined;
    if (blocked) tryMarkup(this, () => hotkeys.keymap.provide(this, { commands: {}, blocked }));
    this.#leavePage = undoAll([
      () => opener?.unbind(),
      () => hotkeys.keymap.provide(this),
      editable || storage ? keymapStorage().claim(this, storage) : undefined,
    ]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'hotkey-help': HotkeyHelp;
  }
}
