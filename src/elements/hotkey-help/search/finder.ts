import { type ReactiveController, type ReactiveElement, type TemplateResult, html } from 'lit';
import { textFieldKeeps } from '../../../dom/controls.js';
import { statusEnd } from '../../../dom/status-end.js';
import type { Entry } from '../../../features/commands/contract.js';
import type { Chord, Sequence } from '../../../keys/chord.js';
import { displayText } from '../../../keys/format.js';
import { matchesStroke } from '../../../keys/match.js';
import { type Stroke, readStroke } from '../../../keys/stroke.js';
import { HELP_WORDS } from '../../../words/english/help.js';
import { fill } from '../../../words/words.js';
import type { KeysController } from '../../shared/keys-controller.js';
import type { Wording } from '../../shared/wording.js';
import { Listing } from './listing.js';
import { type Findings, type Searchable, search, searchable } from './match.js';

/** Rows are drawn anew at each key, so few come at a time. */
const PAGE_SIZE = 25;
/** A search starts with this many read, so that on most pages its first answer is the whole one. */
const READ_AT_ONCE = 300;

/** The list that a finder works for. */
interface Source {
  /** While nothing is searched for, a list of up to this many rows is drawn whole. */
  wholeUpTo?: number;
  /** The selector of the element whose coming into view calls for more. */
  end: string;
  entries(): Iterable<Entry>;
  /** Those of every mode and place. They are read only when nothing fits as typed. */
  allEntries(): Iterable<Entry>;
  recent?(): string[];
}

export interface Results extends Pick<Findings, 'countElsewhere'> {
  shown: Entry[];
  /** How many of them have come at a time. */
  pageSize: number;
  hasMore: boolean;
  /** Unknown until all commands have been read. */
  count?: number;
}

/** The search of help and of the palette: the query, what it finds, and how much of that is drawn. */
export class Finder implements ReactiveController {
  query = '';
  readonly #host: ReactiveElement;
  readonly #wording: Wording;
  readonly #keys: KeysController;
  readonly #source: Source;
  readonly #endWatcher = new IntersectionObserver((changes) => {
    if (changes.at(-1)!.isIntersecting) this.showMore();
  });
  #listing?: Listing;
  #listingOfAll?: Listing;
  #reading = Promise.resolve();
  #pages = 1;
  #queriesAsked = 0;

  constructor(host: ReactiveElement, wording: Wording, keys: KeysController, source: Source) {
    this.#host = host;
    this.#wording = wording;
    this.#keys = keys;
    this.#source = source;
    host.addController(this);
  }

  /** Settles once a search has seen every command. */
  get ready(): Promise<void> {
    return this.#isSearching ? this.#reading : Promise.resolve();
  }

  get #isSearching(): boolean {
    return !!this.query.trim();
  }

  hostUpdated(): void {
    const end = this.#host.renderRoot.querySelector(this.#source.end);
    this.#endWatcher.disconnect();
    if (end) this.#endWatcher.observe(end);
  }

  /** The commands may have changed. */
  refresh(): void {
    this.#listing?.stop();
    this.#listing = undefined;
    this.#listingOfAll?.stop();
    this.#listingOfAll = undefined;
    this.#host.requestUpdate();
  }

  reset(): void {
    this.ask('');
    this.refresh();
  }

  ask(query: string): void {
    this.query = query;
    this.#queriesAsked++;
    this.#pages = 1;
    this.#host.requestUpdate();
  }

  showMore(): void {
    this.#pages++;
    this.#host.requestUpdate();
  }

  /** For the focus of the search field: by the first key, there is seldom anything left to read. */
  readonly readAhead = (): void => this.#readInBackground(this.#currentListing());

  readFirst(): void {
    this.#currentListing().readUpTo(READ_AT_ONCE);
  }

  readAll(): Searchable[] {
    const listing = this.#currentListing();
    listing.readUpTo(Infinity);
    return listing.items;
  }

  results(paged = this.#pages * PAGE_SIZE): Results {
    const listing = this.#currentListing();
    const wholeUpTo = this.#isSearching ? 0 : (this.#source.wholeUpTo ?? 0);
    listing.readUpTo(Math.max(paged, this.#isSearching ? READ_AT_ONCE : wholeUpTo) + 1);
    if (this.#isSearching) this.readAhead();
    const { found, countElsewhere } = this.#find(listing);
    const count = listing.isComplete ? found.length : undefined;
    if (found.length <= wholeUpTo) return { shown: found, pageSize: wholeUpTo, hasMore: false, count, countElsewhere };
    return { shown: found.slice(0, paged), pageSize: PAGE_SIZE, hasMore: found.length > paged, count };
  }

  /** A listed chord that is pressed in the search field, as the query that finds it. */
  chordAsQuery(event: KeyboardEvent): string | undefined {
    if (!this.#strokeOfChord(event)) return undefined;
    const allKeys = this.readAll().flatMap(({ entry }) => entry.keys);
    const chord = this.pressedChordAmong(allKeys, event);
    return chord && displayText([[chord]], this.#keys.state.settings.platform);
  }

  /** The first step that a press is, unless the search field has a use for that press. */
  pressedChordAmong(keys: Sequence[], event: KeyboardEvent): Chord | undefined {
    const { platform } = this.#keys.real.settings;
    const stroke = this.#strokeOfChord(event);
    return stroke && keys.find(([first]) => matchesStroke(first!, stroke, platform))?.[0];
  }

  /** Tells a screen reader how many results there are, and everybody when there are none. */
  renderStatus({ count, countElsewhere }: Results): TemplateResult {
    const words = this.#wording.of(HELP_WORDS);
    const tally = count && this.#isSearching ? fill(words.results, { count }) : '';
    const isEmpty = count === 0;
    const nothing = this.#isSearching ? words.nothingFound : words.noKeys;
    const lack = countElsewhere ? fill(words.foundElsewhere, { count: countElsewhere }) : nothing;
    const text = isEmpty ? lack : tally;
    // Each key cuts the speech off, so the same count has to be a change too.
    const end = statusEnd(this.#queriesAsked);
    return html`<p class=${isEmpty ? 'empty' : 'spoken'} role="status" lang=${this.#wording.lang}>${text && text + end}</p>`;
  }

  #strokeOfChord(event: KeyboardEvent): Stroke | undefined {
    const { platform } = this.#keys.real.settings;
    const stroke = readStroke(event, platform);
    const isForField = stroke.key === 'Escape' || stroke.modifierKey || textFieldKeeps(stroke, platform);
    return isForField ? undefined : stroke;
  }

  #find({ items, isComplete }: Listing): Findings {
    if (!this.#isSearching) return { found: items.map(({ entry }) => entry) };
    // Until the list has been read, a match may yet turn up in it.
    const allItems = isComplete ? () => this.#itemsOfAll() : undefined;
    return search(items, this.query, this.#keys.state.settings, { recent: this.#source.recent?.(), allItems });
  }

  /** As many as have been read so far. */
  #itemsOfAll(): Searchable[] {
    this.#listingOfAll ??= this.#listingOf(this.#source.allEntries());
    this.#listingOfAll.readUpTo(READ_AT_ONCE);
    this.#readInBackground(this.#listingOfAll);
    return this.#listingOfAll.items;
  }

  #readInBackground(listing: Listing): void {
    if (listing.isComplete) return;
    this.#reading = listing.readInSlices().then(() => {
      if (this.#isSearching) this.#host.requestUpdate();
    });
  }

  #currentListing(): Listing {
    this.#listing ??= this.#listingOf(this.#source.entries());
    return this.#listing;
  }

  #listingOf(entries: Iterable<Entry>): Listing {
    const { settings } = this.#keys.state;
    const { legends } = this.#wording;
    return new Listing(entries, (entry) => searchable(entry, settings, legends));
  }
}
