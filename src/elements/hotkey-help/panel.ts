import { type ReactiveController, type TemplateResult, css, html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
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
import { renderForPrint, renderList } from './list.js';
import { iconButton } from './pieces.js';
import { aroundPrint, hidePage } from './print.js';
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
  /** What the list was drawn from, apart from the commands. */
  #drawnFrom = '';
  #stopPrintingAlone?: () => void;
  #leavePage?: () => void;
  /** The row that had the focus before the last render. */
  #focusedRow?: Element | null;
  /** The last page of the list, if the button after it had the focus. */
  #pageBeforeFocus?: Element | null;

  constructor(host: Host, wording: Wording, keys: KeysController) {
    // On a page with `auto.js`, this may be the first board.
    define('key-board', KeyBoard);
    this.#host = host;
    this.#root = host.shadowRoot!;
    addStyles(this.#root, styles);
    this.#editor = new Editor(wording, keys, (command) => this.#run(command));
    this.#finder = new Finder(host, wording, keys, {
      wholeUpTo: 100,
      end: '.more',
      entries: () => this.#editor.catalogue.entries({ needsKeys: !host.editable }),
      allEntries: () => this.#editor.catalogue.allEntries({ needsKeys: !host.editable }),
    });
    this.#editor.watch(() => this.refresh());
    this.#bar = new EditorBar(this.#editor);
    provide(host, editorContext, this.#editor);
    this.#sheets = new SheetController(host, keys, () => this.#changeSubject());
    if (host.keymap) this.#sheets.load();
    host.addController(this);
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
    const view = windowOf(this.#host);
    this.#stopPrintingAlone ??= aroundPrint(view, () => hidePage(view));
  }

  end(): void {
    this.#stopPrintingAlone?.();
    this.#stopPrintingAlone = undefined;
    this.#editor.leave();
  }

  hostConnected(): void {
    this.#leavePage = undoAll([
      listenAround(this.#host, 'focusin', () => this.#followFocus()),
      endRecordingElsewhere(this.#host, this.#editor),
      aroundPrint(windowOf(this.#host), () => this.#drawTheRest()),
    ]);
    this.#followFocus();
  }

  hostDisconnected(): void {
    this.#leavePage?.();
    this.refresh();
  }

  hostUpdate(): void {
    const focused = this.#root.activeElement;
    this.#focusedRow = focused?.closest('li');
    this.#pageBeforeFocus = focused?.matches('.more') ? focused.previousElementSibling : undefined;
  }

  hostUpdated(): void {
    this.#bar.updated(this.#root);
    // The keyboard goes on from the first of the rows that have come, and not from below them.
    this.#pageBeforeFocus?.nextElementSibling?.querySelector<HTMLElement>('button:enabled')?.focus();
    // The button that had the focus may have gone with the keys that it removed.
    const hasFocus = this.#root.activeElement?.matches(':not(dialog)');
    if (!hasFocus) this.#focusedRow?.querySelector<HTMLElement>('.add')?.focus();
    this.#focusedRow = undefined;
  }

  render(): TemplateResult {
    const { inline, layout } = this.#host;
    // A sheet whose file has not come has nothing to change or export.
    const editable = this.#host.editable && this.#sheets.state === 'there';
    const editor = this.#editor;
    const { words } = editor;
    const finder = this.#finder;
    const drawnFrom = editable + editor.wording.signature + editor.settings.platform;
    if (drawnFrom !== this.#drawnFrom) finder.refresh();
    this.#drawnFrom = drawnFrom;
    const results = finder.results();
    const needsBoard = editor.activity?.kind === 'recording' || editor.activity?.kind === 'carrying';
    const hint = html`${words.listHint} <span class="board-hint">${words.boardHint}</span>`;
    // Orca leaves the search field for a new <select>, unless the two share a box. `aria-live` has Chromium expose it.
    return html`<div class="panel ${editable ? 'editor' : ''}" part="panel" @keydown=${this.#bar.onKeyDown}>
      <div class="top" aria-live="off" lang=${editor.wording.lang}>
        <h2>${words.title}${platformAround(this.#host) ? ` · ${PLATFORM_NAMES[editor.settings.platform]}` : nothing}</h2>
        ${this.#renderSearch()} ${renderSelector(editor)}
        ${inline ? nothing : iconButton('close', words.close, () => this.#host.close())}
      </div>
      <div class="body ${needsBoard ? 'needs-board' : ''}">
        <key-board part="board" hotkeys ?editable=${editable} layout=${layout || 'system'}></key-board>
        <div class="list">
          ${renderList(editor, results.shown, results.pageSize, editable)}
          ${results.hasMore ? html`<button class="more" @click=${() => finder.showMore()}>${words.more}</button>` : nothing}
          <div class="rest"></div>
          ${this.#sheets.state === 'there' ? finder.renderStatus(results) : this.#renderSheetTrouble()}
          ${results.countElsewhere ? renderShowAll(editor, this.#root) : nothing}
        </div>
      </div>
      ${editable ? this.#bar.render(hint) : nothing}
      <div class="tools" lang=${editor.wording.lang}>
        ${renderSingleKeysSwitch(editor)} ${editable ? renderKeymapTools(editor) : renderStorageWarning(editor)}
        ${inline ? nothing : html`<button @click=${() => windowOf(this.#host).print()}>${words.print}</button>`}
      </div>
    </div>`;
  }

  #changeSubject(): void {
    this.#editor.sheet = this.#sheets.sheet;
    this.#editor.rest();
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

  /** Paper gets the rows that nobody has scrolled to. Returns the undo. */
  #drawTheRest(): () => void {
    const rest = this.#root.querySelector<HTMLElement>('.rest');
    if (!rest) return () => {};
    const { shown, hasMore } = this.#finder.results();
    if (hasMore) render(renderForPrint(this.#editor, this.#finder.results(Infinity).shown.slice(shown.length)), rest);
    return () => render(nothing, rest);
  }

  #renderSearch(): TemplateResult {
    const finder = this.#finder;
    const ask = (query: string): void => {
      finder.ask(query);
      // On a phone it is the body that scrolls.
      for (const box of this.#root.querySelectorAll('.list, .body')) box.scrollTop = 0;
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const query = this.#editor.activity ? undefined : finder.chordAsQuery(event);
      if (!query) return;
      event.preventDefault();
      ask(query);
    };
    const { search: label } = this.#editor.words;
    // Not `type="search"`: Chromium would take the first Escape to clear it.
    return html`<input class="search" role="searchbox" aria-label=${label} placeholder=${label} autocomplete="off" spellcheck="false" .value=${live(finder.query)}
      @focus=${finder.readAhead}      @input=${({ target }: Event) => ask((target as HTMLInputElement).value)} @keydown=${onKeyDown} />`;
  }
}
