import { type ReactiveController, type TemplateResult, css, html, nothing } from 'lit';
import { undoAll } from '../../dom/listen.js';
import { isWithin } from '../../dom/tree.js';
import { focusFor, listenAround, windowOf } from '../../dom/windows.js';
import type { Platform } from '../../keys/platform.js';
import { KeyBoard } from '../key-board/key-board.js';
import { editorBarStyles } from '../shared/commands/editor-bar-styles.js';
import { EditorBar, renderStorageWarning } from '../shared/commands/editor-bar.js';
import { Editor, editorContext } from '../shared/commands/editor.js';
import type { Wording } from '../shared/wording.js';
import { provide } from '../shared/context.js';
import { define } from '../shared/define.js';
import type { KeysController } from '../shared/keys-controller.js';
import { platformAround } from '../shared/named-platform.js';
import { addStyles } from '../shared/sheet.js';
import { endRecordingElsewhere } from './end-of-recording.js';
import { renderKeymapTools, renderSingleKeysSwitch } from './footer.js';
import { ListFocus } from './list-focus.js';
import { renderList } from './list.js';
import { iconButton } from './pieces.js';
import { PrintController } from './print.js';
import { renderSearchField } from './search-field.js';
import { Finder } from './search/finder.js';
import { renderSelector, renderShowAll } from './selector.js';
import { SheetController } from './sheet-controller.js';
import { listStyles } from './styles/list.js';
import { panelStyles } from './styles/panel.js';
import { printStyles } from './styles/print.js';
import { smallScreenStyles } from './styles/small-screens.js';
import { renderTrouble } from './trouble.js';
import { HELP_COMMAND, type Host, type View } from './view.js';

const PLATFORM_NAMES: Record<Platform, string> = { mac: 'macOS', windows: 'Windows', linux: 'Linux' };

const styles = css`${panelStyles}${listStyles}${editorBarStyles}${smallScreenStyles}${printStyles}`;

/** The search, the board and the list: what help shows in its dialog, or in the page. */
export class Panel implements View, ReactiveController {
  readonly #host: Host;
  readonly #root: ShadowRoot;
  readonly #editor: Editor;
  readonly #bar: EditorBar;
  readonly #finder: Finder;
  readonly #sheets: SheetController;
  readonly #print: PrintController;
  /** What the list was drawn from, apart from the commands. */
  #drawnFrom = '';
  #leavePage?: () => void;

  constructor(host: Host, wording: Wording, keys: KeysController) {
    // On a page with `auto.js`, this may be the first board.
    define('key-board', KeyBoard);
    this.#host = host;
    this.#root = host.shadowRoot!;
    addStyles(this.#root, styles);
    this.#editor = new Editor(wording, keys, { run: (command) => this.#run(command), sheet: () => this.#sheets.sheet });
    this.#finder = new Finder(host, wording, keys, {
      wholeUpTo: 100,
      end: '.more',
      entries: () => this.#editor.catalogue.entries({ needsKeys: !host.editable }),
      allEntries: () => this.#editor.catalogue.allEntries({ needsKeys: !host.editable }),
    });
    this.#editor.watch(() => this.refresh());
    this.#bar = new EditorBar(this.#editor);
    this.#print = new PrintController(host, this.#editor, this.#finder);
    this.#sheets = new SheetController(host, keys, () => this.#editor.rest());
    provide(host, editorContext, this.#editor);
    if (host.keymap) this.#sheets.load();
    host.addController(this);
    host.addController(new ListFocus(host));
    host.addController(this.#print);
  }

  get ready(): Promise<void> {
    return this.#sheets.ready.then(() => this.#finder.ready);
  }

  /** The commands may have changed. */
  refresh(): void {
    this.#finder.refresh();
  }

  begin(): void {
    this.#editor.catalogue.standAtFocus();
    this.#editor.catalogue.selection = this.#editor.subject.isOfPage ? 'active' : 'all';
    this.#finder.reset();
    this.#print.printAlone();
  }

  end(): void {
    this.#print.printWithPage();
    this.#editor.leave();
  }

  hostConnected(): void {
    this.#leavePage = undoAll([
      listenAround(this.#host, 'focusin', () => this.#followFocus()),
      endRecordingElsewhere(this.#host, this.#editor),
    ]);
    this.#followFocus();
  }

  hostDisconnected(): void {
    this.#leavePage?.();
    this.refresh();
  }

  hostUpdated(): void {
    this.#bar.updated(this.#root);
  }

  render(): TemplateResult {
    const { inline, layout } = this.#host;
    const editor = this.#editor;
    const { words, activity } = editor;
    const editable = this.#isEditable;
    const needsBoard = activity?.kind === 'recording' || activity?.kind === 'carrying';
    const hint = html`${words.listHint} <span class="board-hint">${words.boardHint}</span>`;
    return html`<div class="panel ${editable ? 'editor' : ''}" part="panel" @keydown=${this.#bar.onKeyDown}>
      ${this.#renderTop()}
      <div class="body ${needsBoard ? 'needs-board' : ''}">
        <key-board part="board" hotkeys ?editable=${editable} layout=${layout || 'system'}></key-board>
        ${this.#renderList()}
      </div>
      ${editable ? this.#bar.render(hint) : nothing}
      <div class="tools" lang=${editor.wording.lang}>
        ${renderSingleKeysSwitch(editor)} ${editable ? renderKeymapTools(editor) : renderStorageWarning(editor)}
        ${inline ? nothing : html`<button @click=${() => windowOf(this.#host).print()}>${words.print}</button>`}
      </div>
    </div>`;
  }

  /** A sheet whose file has not come has nothing to change or export. */
  get #isEditable(): boolean {
    return this.#host.editable && this.#sheets.state === 'there';
  }

  #renderTop(): TemplateResult {
    const editor = this.#editor;
    const { words } = editor;
    // Orca leaves the search field for a new <select>, unless the two share a box. `aria-live` has Chromium expose it.
    return html`<div class="top" aria-live="off" lang=${editor.wording.lang}>
      <h2>${words.title}${platformAround(this.#host) ? ` · ${PLATFORM_NAMES[editor.settings.platform]}` : nothing}</h2>
      ${renderSearchField(editor, this.#finder, this.#root)} ${renderSelector(editor)}
      ${this.#host.inline ? nothing : iconButton('close', words.close, () => this.#host.close())}
    </div>`;
  }

  #renderList(): TemplateResult {
    const editor = this.#editor;
    const finder = this.#finder;
    this.#refreshIfDrawnOtherwise();
    const results = finder.results();
    return html`<div class="list">
      ${renderList(editor, results.shown, results.pageSize, this.#isEditable)}
      ${results.hasMore ? html`<button class="more" @click=${() => finder.showMore()}>${editor.words.more}</button>` : nothing}
      <div class="rest"></div>
      ${this.#sheets.state === 'there' ? finder.renderStatus(results) : this.#renderSheetTrouble()}
      ${results.countElsewhere ? renderShowAll(editor, this.#root) : nothing}
    </div>`;
  }

  /** A row is drawn again only for a new entry. */
  #refreshIfDrawnOtherwise(): void {
    const { wording, settings } = this.#editor;
    const drawnFrom = [this.#isEditable, wording.signature, settings.platform].join();
    if (drawnFrom !== this.#drawnFrom) this.#finder.refresh();
    this.#drawnFrom = drawnFrom;
  }

  #renderSheetTrouble(): TemplateResult {
    const sheets = this.#sheets;
    const tryAgain = sheets.state === 'failed' ? () => sheets.load() : undefined;
    return html`<div class="notice">${renderTrouble(this.#editor.wording, tryAgain)}</div>`;
  }

  #followFocus(): void {
    if (!this.#host.inline || isWithin(focusFor(this.#host), this.#host)) return;
    this.#editor.catalogue.standAtFocus();
    // A recording must not go on taking keys that are meant for something else.
    this.#editor.leave();
  }

  #run(command: string): void {
    if (!this.#editor.subject.isOfPage) return;
    this.#host.close();
    if (command !== HELP_COMMAND) this.#editor.catalogue.run(command);
  }
}
