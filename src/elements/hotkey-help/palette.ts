import { type ReactiveController, type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Catalogue, Entry } from '../../features/commands/contract.js';
import { readStroke } from '../../keys/stroke.js';
import type { HelpWords } from '../../words/english/help.js';
import { pageSubject } from '../shared/commands/page-subject.js';
import type { KeysController } from '../shared/keys-controller.js';
import { addStyles } from '../shared/sheet.js';
import type { Wording } from '../shared/wording.js';
import { caps, iconButton, pieceId, keepFocus } from './pieces.js';
import { RecentCommands } from './recent.js';
import { Finder, type Results } from './search/finder.js';
import { paletteStyles } from './styles/palette.js';
import { type Host, PALETTE_COMMAND, type View } from './view.js';

const ROWS_BY_KEY: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** A combobox over the commands that were active when it opened. */
export class Palette implements View, ReactiveController {
  readonly #host: Host;
  readonly #wording: Wording<HelpWords>;
  readonly #keys: KeysController;
  readonly #catalogue: Catalogue;
  readonly #recent = new RecentCommands(() => `${this.#host.storage || 'keyboard-elements'}:recent`);
  readonly #finder: Finder;
  /** The index of the row that Enter would run. */
  #chosen = 0;
  #isScrollDue = false;

  constructor(host: Host, wording: Wording<HelpWords>, keys: KeysController) {
    this.#host = host;
    this.#wording = wording;
    this.#keys = keys;
    this.#catalogue = pageSubject(wording, keys).catalogue;
    this.#finder = new Finder(host, wording, keys, {
      end: '.has-more > :last-child',
      entries: () => this.#catalogue.entries({ first: this.#recent.all, without: PALETTE_COMMAND, mustRun: true }),
      allEntries: () => this.#catalogue.allEntries({ without: PALETTE_COMMAND }),
      recent: () => this.#recent.all,
    });
    addStyles(host.shadowRoot!, paletteStyles);
    host.addController(this);
  }

  get ready(): Promise<void> {
    return this.#finder.ready;
  }

  begin(): void {
    this.#catalogue.standAtFocus();
    this.#recent.load();
    this.#chosen = 0;
    this.#finder.reset();
    // The page may turn commands off as the dialog takes the focus.
    this.#finder.readFirst();
  }

  end(): void {
    this.#finder.refresh();
  }

  hostUpdated(): void {
    if (!this.#isScrollDue) return;
    this.#isScrollDue = false;
    this.#host.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  render(): TemplateResult {
    const { words } = this.#wording;
    const finder = this.#finder;
    const results = finder.results();
    const { shown, hasMore } = results;
    const hasRows = shown.length > 0;
    // With a row chosen from the start, Orca names the list and never the field, so the list says that one can type.
    const listName = `${words.palette}, ${words.searchCommands}`;
    return html`<div class="entry" lang=${this.#wording.lang}>
        <input class="search" role="combobox" aria-label=${words.searchCommands} placeholder=${words.searchCommands}
          aria-autocomplete="list" aria-controls="options" aria-expanded=${hasRows}
          aria-activedescendant=${hasRows ? optionId(shown[this.#chosen]!) : nothing}
          autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" .value=${live(finder.query)}
          @focus=${finder.readAhead} @keydown=${this.#onKeyDown}
          @input=${({ target }: Event) => this.#ask((target as HTMLInputElement).value)} />
        ${iconButton('close', words.close, () => this.#host.close())}
      </div>
      <ul id="options" role="listbox" aria-label=${listName} tabindex="-1" class=${hasMore ? 'has-more' : ''}
        ?hidden=${!hasRows} @mousedown=${keepFocus}
        >${shown.map((entry, index) => this.#renderOption(entry, index, results))}</ul>
      ${finder.renderStatus(results)}`;
  }

  #renderOption(entry: Entry, index: number, { count = -1 }: Results): TemplateResult {
    const { command, label, group, working } = entry;
    const note = this.#recent.all.includes(command) ? this.#wording.words.recent : group;
    const point = (): void => {
      if (index === this.#chosen) return;
      this.#chosen = index;
      this.#host.requestUpdate();
    };
    return html`<li id=${optionId(entry)} part="row" role="option" data-command=${command}
      aria-selected=${index === this.#chosen} aria-posinset=${index + 1} aria-setsize=${count}
      @pointermove=${point} @click=${() => this.#run(command)}>
      <bdi class="label">${label}</bdi> <small><bdi>${note}</bdi></small> ${working.length ? caps(working) : nothing}
    </li>`;
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { key, composing, modifiers } = readStroke(event, this.#keys.real.settings.platform);
    // An input method has its own use for Enter and the arrows.
    if (composing) return;
    const rows = modifiers ? undefined : ROWS_BY_KEY[key];
    const pressed = this.#finder.chordAsQuery(event);
    if (rows) this.#move(rows);
    else if (pressed) this.#ask(pressed);
    else if (key === 'Enter') this.#runChosen();
    else if (this.#isOwnShortcut(event)) this.#host.close();
    else return;
    event.preventDefault();
  };

  #isOwnShortcut(event: KeyboardEvent): boolean {
    return !!this.#finder.pressedChordAmong(this.#keys.state.keysOf(PALETTE_COMMAND) ?? [], event);
  }

  #ask(query: string): void {
    this.#finder.ask(query);
    this.#choose(0);
  }

  #choose(index: number): void {
    this.#chosen = index;
    this.#isScrollDue = true;
    this.#host.requestUpdate();
  }

  /** An arrow goes round the ends once the whole list is drawn. */
  #move(rows: number): void {
    const wanted = this.#chosen + rows;
    if (wanted >= this.#finder.results().shown.length) this.#finder.showMore();
    const { shown, hasMore } = this.#finder.results();
    if (!shown.length) return;
    const goesRound = !hasMore && Math.abs(rows) === 1;
    this.#choose(goesRound ? (wanted + shown.length) % shown.length : Math.max(0, Math.min(wanted, shown.length - 1)));
  }

  #runChosen(): void {
    // On a long list, Enter may come before the search has seen it all.
    if (this.#finder.query) this.#finder.readAll();
    const entry = this.#finder.results().shown[this.#chosen];
    if (entry) this.#run(entry.command);
  }

  #run(command: string): void {
    this.#recent.add(command);
    this.#host.close();
    this.#catalogue.run(command);
  }
}

/** A screen reader speaks the chosen row only when this changes, so it names the command and not the place. */
const optionId = ({ command }: Entry): string => pieceId('option', command);
