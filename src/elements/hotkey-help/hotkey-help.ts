import { type PropertyValues, type TemplateResult, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { undoAll } from '../../dom/listen.js';
import { tryMarkup } from '../../dom/report.js';
import { hotkeys } from '../../features/scripting/page-hotkeys.js';
import { keymapStorage } from '../../features/storage/storage.js';
import type { Platform } from '../../keys/platform.js';
import { HELP_WORDS, type HelpWords } from '../../words/english/help.js';
import type { Words } from '../../words/words.js';
import { SchemeController } from '../key-board/scheme-controller.js';
import { Wording } from '../shared/wording.js';
import { KeysController } from '../shared/keys-controller.js';
import { MovableElement } from '../shared/movable-element.js';
import { PlatformController } from '../shared/platform-controller.js';
import { DialogController } from './dialog-controller.js';
import { HintController } from './hint.js';
import { renderNotice } from './notice.js';
import { icon, keepFocus } from './pieces.js';
import { baseStyles } from './styles/base.js';
import { hintStyles } from './styles/hint.js';
import { HELP_COMMAND, PALETTE_COMMAND } from './view.js';
import { type ViewName, Views } from './views.js';

/**
 * Lists the shortcuts that are active, with a board that shows them, and can let visitors change them.
 * It is also the command palette.
 *
 * @tag hotkey-help
 *
 * @fires {CustomEvent<HotkeyErrorDetail>} hotkey-error - An attribute is wrong, a download has failed, or changes can't be stored.
 *
 * @slot button - Whatever opens the dialog when it is clicked, in place of the button that it draws.
 *
 * @csspart button - The button that opens the dialog.
 * @csspart dialog - The dialog, of help or of the palette.
 * @csspart panel - All of its contents, in the dialog or `inline`.
 * @csspart board - The board.
 * @csspart group - A heading and its rows.
 * @csspart row - One command.
 * @csspart editor-bar - The line that asks about a conflict.
 * @csspart hint - The hint of `hints`.
 * @csspart badge - The keys on one element, with `badges`.
 *
 * @cssprop [--key-font=system-ui, sans-serif] - The font family.
 * @cssprop --key-accent-color - The colour of the focus ring and of what is being changed.
 * @cssprop --hotkey-help-background - The colour of the panel.
 * @cssprop --hotkey-help-color - The colour of its text.
 */
export class HotkeyHelp extends MovableElement {
  static override styles = [baseStyles, hintStyles];

  /** The shortcut that opens the dialog. Default: `?, mod+/`. */
  @property() keys?: string;
  /** Draws the list in the page, not in a dialog. */
  @property({ type: Boolean, reflect: true }) inline = false;
  /** Visitors can change the shortcuts. */
  @property({ type: Boolean }) editable = false;
  /** After the first key of a sequence, shows what may follow, and waits while that is read. */
  @property({ type: Boolean }) hints = false;
  /** While `mod` is held alone, each visible element with a shortcut shows its keys. */
  @property({ type: Boolean }) badges = false;
  /** A shortcut opens a command palette. */
  @property({ type: Boolean }) palette = false;
  /** The shortcut that opens the palette. Default: `mod+k`. */
  @property({ attribute: 'palette-keys' }) paletteKeys?: string;
  /** The URL of another program's keymap, to show in place of the page's shortcuts. None of it is bound. */
  @property() keymap?: string;
  /** The board's layout. Default: `system`, the visitor's own keyboard. */
  @property() layout?: string;
  /** The system whose keys it draws. Shortcuts go by the visitor's, which is also the default. */
  @property() platform?: Platform;
  /** The localStorage key for a visitor's changes. Default: a listener's, or `keyboard-elements:keymap`. */
  @property() storage?: string;
  /** Keys that visitors can't give to a command. */
  @property() blocked?: string;
  /** Words to use in place of its own; as an attribute, JSON. */
  @property({ type: Object }) words?: Partial<Words>;

  readonly #wording: Wording<HelpWords> = new Wording(this, HELP_WORDS);
  readonly #keyState = new KeysController(this, { change: () => this.#onCommandsChange() });
  readonly #scheme = new SchemeController(this);
  readonly #views: Views = new Views(this, this.#wording, this.#keyState);
  readonly #dialog: DialogController = new DialogController(this, this.#views, this.#wording);
  readonly #hint: HintController = new HintController(this, this.#wording);
  #leavePage?: () => void;

  constructor() {
    super();
    this.addController(this.#wording);
    this.addController(this.#keyState);
    this.addController(new PlatformController(this));
  }

  /** Opens the dialog, on the shortcuts that are active where the focus is. */
  show(): Promise<void> {
    return this.#dialog.show('panel');
  }

  close(): void {
    this.#dialog.close();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#joinPage();
    this.#loadAhead();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leavePage?.();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // An update starts the downloads, and each of those asks for another.
    await super.getUpdateComplete();
    await Promise.all([this.#views.ready, this.#wording.ready]);
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size && this.isConnected) this.#joinPage();
    if (changed.has('inline') || changed.has('palette') || changed.has('badges')) this.#loadAhead();
  }

  protected override render(): TemplateResult {
    return html`<div class="scheme" @transitionend=${this.#scheme.refresh}>
      <div class="frame ${this.#scheme.isDark ? 'dark' : ''}" dir=${this.#wording.dir}>
        ${this.inline ? this.#renderInline() : this.#renderButton()}
        ${this.inline && !this.palette ? nothing : this.#dialog.render()} ${this.hints ? this.#hint.render() : nothing}
        ${this.badges ? html`<div class="badges" popover="manual" aria-hidden="true" hidden></div>` : nothing}
      </div>
    </div>`;
  }

  #onCommandsChange(): void {
    this.#views.panel?.refresh();
    this.requestUpdate();
  }

  #renderInline(): TemplateResult | undefined {
    const views = this.#views;
    return views.troubleWith('panel') ? renderNotice(views, 'panel', this.#wording) : views.panel?.render();
  }

  #renderButton(): TemplateResult {
    // A click on it must not move the focus: help is about the place where that was.
    return html`<slot name="button" @click=${() => this.show()} @mousedown=${keepFocus}>
      <button class="opener" part="button" aria-haspopup="dialog">${icon('keyboard')}${this.#wording.words.title}</button>
    </slot>`;
  }

  /** The palette can't wait for its shortcut: the letters that follow that would go to the page. */
  #loadAhead(): void {
    if (this.inline) this.#views.load('panel');
    if (this.palette) this.#views.load('palette');
    if (this.badges) this.#views.loadBadges();
  }

  /** Anything else that has these keys goes first. Returns the undo. */
  #bindOpener(
    name: ViewName,
    keys: string,
    word: 'title' | 'palette',
    options: { command: string; locked?: boolean },
  ): (() => void) | undefined {
    if (!keys) return undefined;
    const site = { owner: this, scopes: [], defaultLabel: () => this.#wording.words[word] };
    // The page's own help goes before a cheat sheet.
    const priority = this.keymap ? -2 : -1;
    const binding = tryMarkup(this, () =>
      hotkeys.bind(keys, () => this.#dialog.show(name), { ...options, priority, site }),
    );
    return () => binding?.unbind();
  }

  /** Binds the keys that open it, and puts the visitor's stored changes in force. */
  #joinPage(): void {
    const { inline, palette, keymap, storage = null, blocked } = this;
    const helpKeys = inline ? '' : (this.keys ?? '?, mod+/');
    const paletteKeys = palette ? (this.paletteKeys ?? 'mod+k') : '';
    this.#leavePage?.();
    if (blocked && !keymap) tryMarkup(this, () => hotkeys.keymap.block(this, blocked));
    this.#leavePage = undoAll([
      // It is locked, so that there is always a way back.
      this.#bindOpener('panel', helpKeys, 'title', { command: HELP_COMMAND, locked: true }),
      this.#bindOpener('palette', paletteKeys, 'palette', { command: PALETTE_COMMAND }),
      () => hotkeys.keymap.withdraw(this),
      keymap ? undefined : keymapStorage().claim(this, storage),
    ]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'hotkey-help': HotkeyHelp;
  }
}
