import { ContextProvider } from '@lit/context';
import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { listen, undoAll } from '../../page/listen.js';
import { hotkeys } from '../../page/shared.js';
import { isWithin } from '../../page/tree.js';
import { SchemeController } from '../key-board/scheme-controller.js';
import type { Entry, Selection } from '../shared/commands/catalogue.js';
import { EditorBar, editorBarStyles } from '../shared/commands/editor-bar.js';
import { Editor, editorContext } from '../shared/commands/editor.js';
import { isRightToLeft, wordsFor } from '../shared/commands/words.js';
import { renderKeymapTools } from './footer.js';
import { renderHint, toggleHint } from './hint.js';
import type { HotkeyHelp } from './hotkey-help.js';
import { icon, iconButton } from './icons.js';
import { renderList } from './list.js';
import { printAlone } from './print.js';
import { queryForPress, search } from './search.js';
import { styles } from './styles.js';

/** A click on the button must not move the focus: help is about the place where it was. */
const keepFocus = (event: Event): void => event.preventDefault();

/** All that `<hotkey-help>` draws. */
export class Panel implements ReactiveController {
  readonly #host: HotkeyHelp;
  readonly #root: ShadowRoot;
  readonly #editor = new Editor(
    () => wordsFor(this.#host, this.#host.words),
    (command) => this.#run(command),
  );
  readonly #bar = new EditorBar(this.#editor);
  readonly #scheme: SchemeController;
  #query = '';
  /** Set while the dialog is open. */
  #whenClosed?: () => void;
  #whenDisconnected?: () => void;
  /** The row that had the focus before the last render. */
  #focusedRow?: Element | null;

  constructor(host: HotkeyHelp) {
    this.#host = host;
    this.#root = host.shadowRoot!;
    this.#root.adoptedStyleSheets = [styles.styleSheet!, editorBarStyles.styleSheet!];
    this.#scheme = new SchemeController(host);
    new ContextProvider(host, { context: editorContext, initialValue: this.#editor });
    host.addController(this);
  }

  get title(): string {
    return this.#editor.words.title;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#root.querySelector('dialog');
  }

  async open(): Promise<void> {
    if (this.#whenClosed || !this.#dialog) return;
    this.#editor.catalogue.standAtFocus();
    this.#editor.catalogue.selection = 'active';
    this.#query = '';
    this.#whenClosed = printAlone();
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (this.#host.isConnected) this.#dialog?.showModal();
  }

  close(): void {
    this.#dialog?.close();
    this.#whenClosed?.();
    this.#whenClosed = undefined;
    this.#editor.rest();
  }

  hostConnected(): void {
    const host = this.#host;
    const update = (): void => host.requestUpdate();
    const followFocus = (): void => {
      if (!host.inline || isWithin(hotkeys.place.target as Node, host)) return;
      this.#editor.catalogue.standAtFocus();
      // A recording must not go on taking keys that are meant for something else.
      this.#editor.rest();
    };
    this.#whenDisconnected = undoAll([
      hotkeys.use({ change: update }),
      this.#editor.watch(update),
      listen(document, 'focusin', followFocus, true),
    ]);
    followFocus();
  }

  hostDisconnected(): void {
    this.#whenDisconnected?.();
    this.close();
  }

  hostUpdate(): void {
    this.#focusedRow = this.#root.activeElement?.closest('li');
  }

  hostUpdated(): void {
    this.#bar.updated(this.#root);
    // The button that had the focus may have gone with the keys that it removed.
    if (!this.#root.activeElement?.matches(':not(dialog)'))
      this.#focusedRow?.querySelector<HTMLElement>('.add')?.focus();
    this.#focusedRow = undefined;
    toggleHint(this.#root);
  }

  render(): TemplateResult {
    const { inline, hints } = this.#host;
    const { words } = this.#editor;
    return html`<div class="scheme" @transitionend=${this.#scheme.refresh}>
      <div class="frame ${this.#scheme.isDark ? 'dark' : ''}" dir=${isRightToLeft(words) ? 'rtl' : 'ltr'}>
        ${inline ? this.#renderPanel() : this.#renderDialog()} ${hints ? renderHint() : nothing}
      </div>
    </div>`;
  }

  #run(command: string): void {
    this.close();
    if (command !== 'hotkey-help') hotkeys.trigger(command);
  }

  #renderDialog(): TemplateResult {
    const onClose = (): unknown => this.#dialog?.open === false && this.close();
    // A press on the backdrop has the dialog itself for its target.
    const onPointerDown = ({ target }: Event): unknown => target === this.#dialog && this.close();
    return html`<slot name="button" @click=${() => this.open()} @mousedown=${keepFocus}>
        <button class="opener" part="button" aria-haspopup="dialog">${icon('keyboard')}${this.title}</button>
      </slot>
      <dialog part="dialog" aria-labelledby="title" @close=${onClose} @pointerdown=${onPointerDown}>
        ${this.#whenClosed ? this.#renderPanel() : nothing}
      </dialog>`;
  }

  #renderPanel(): TemplateResult {
    const { inline, editable, layout } = this.#host;
    const editor = this.#editor;
    const { words } = editor;
    const entries = editor.catalogue.entries().filter(({ working }) => editable || working.length);
    return html`<div class="panel" part="panel" @keydown=${this.#bar.onKeyDown}>
      <div class="top">
        <h2 id="title">${words.title}</h2>
        ${this.#renderSearch(entries)} ${this.#renderSelector()}
        ${inline ? nothing : iconButton('close', words.close, () => this.close())}
      </div>
      <div class="body">
        <key-board part="board" hotkeys ?editable=${editable} layout=${layout ?? nothing}></key-board>
        <div class="list">${renderList(editor, search(entries, this.#query), editable)}</div>
      </div>
      ${editable ? this.#bar.render(`${words.listHint} ${words.boardHint}`) : nothing}
      <div class="tools">
        ${editable ? renderKeymapTools(editor) : nothing}
        ${inline ? nothing : html`<button @click=${() => print()}>${words.print}</button>`}
      </div>
    </div>`;
  }

  #renderSearch(entries: Entry[]): TemplateResult {
    const ask = (query: string): void => {
      this.#query = query;
      this.#host.requestUpdate();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const query = !this.#editor.activity && queryForPress(entries, event);
      if (!query) return;
      event.preventDefault();
      ask(query);
    };
    const { search: label } = this.#editor.words;
    // Not `type="search"`: Chromium would take the first Escape to clear it.
    return html`<input role="searchbox" aria-label=${label} placeholder=${label} autocomplete="off" spellcheck="false" .value=${this.#query}
      @input=${({ target }: Event) => ask((target as HTMLInputElement).value)} @keydown=${onKeyDown} />`;
  }

  #renderSelector(): TemplateResult {
    const { catalogue, words } = this.#editor;
    const choices: [string, Selection][] = [
      [words.activeNow, 'active'],
      [words.all, 'all'],
      ...catalogue.modes.map((mode): [string, Selection] => [mode, { mode }]),
    ];
    const choose = ({ target }: Event): void => {
      catalogue.selection = choices[(target as HTMLSelectElement).selectedIndex]![1];
      this.#editor.rest();
    };
    return html`<select aria-label=${words.show} @change=${choose}>${choices.map(([text]) => html`<option>${text}</option>`)}</select>`;
  }
}
