import type { ReactiveController } from 'lit';
import { messageOf, warn } from '../../keys/error.js';
import { english } from '../../layouts/english.js';
import { resolveTag, wellFormedTag } from '../../layouts/language.js';
import type { Layout } from '../../layouts/layout.js';
import { type LayoutSource, isSystem, loadLayout } from '../../layouts/load.js';
import { Names, loadNames } from '../../layouts/names.js';
import { afterNextLayoutScript } from '../../dom/held-downloads.js';
import { nearestLanguage } from '../../dom/tree.js';
import { adviceOn } from './download-advice.js';
import { emit } from './events.js';
import type { BoardElement, BoardLayouts, Hosted, KnownSystem } from './contracts.js';

interface Loaded {
  layout: Layout;
  names: Names;
  /** The page's `lang`, if the layout has taken it. */
  borrowedLang?: string;
}

/** A board in a language that has loaded is drawn in its first update, with no empty case before it. */
const languages = new Map<LayoutSource, Loaded>([['en', { layout: english, names: new Names(english) }]]);

/** A user's own layout that names no language is in `lang`. */
async function loadWithNames(source: LayoutSource, lang: string): Promise<Loaded> {
  const given = await loadLayout(source, wellFormedTag(lang));
  const borrowsLang = !!given.rows && !given.lang;
  const layout = borrowsLang ? { ...given, lang: wellFormedTag(lang) } : given;
  const loaded = { layout, names: await loadNames(layout), borrowedLang: borrowsLang ? lang : undefined };
  // Any other layout may have changed by the next time, or have got its names by then.
  if (typeof source === 'string' && layout.id === resolveTag(source)) languages.set(source, loaded);
  return loaded;
}

/** Loads the layout that a board asks for. Whatever goes wrong, the board keeps one that works. */
export class LayoutController implements BoardLayouts, ReactiveController {
  /** Missing until the first one has loaded or failed. */
  layout?: Layout;
  names = new Names(english);
  coming?: LayoutSource;
  /** The word that tells the visitor what has failed. */
  problem?: 'layoutFailed' | 'methodFailed';

  readonly #board: Hosted;
  readonly #host: BoardElement;
  readonly #use: (layout: Layout) => Promise<void>;
  #loading = Promise.resolve();
  #system?: KnownSystem;
  #wanted?: LayoutSource;
  #loadedFrom?: LayoutSource;
  #borrowedLang?: string;

  /** `use` puts a layout to work, and may have more to download. */
  constructor(board: Hosted, use: (layout: Layout) => Promise<void>) {
    this.#board = board;
    this.#host = board.host;
    this.#use = use;
    board.host.addController(this);
  }

  /** The layouts of the switcher. */
  get choices(): string[] {
    return this.#host.layouts?.match(/[^\s,]+/g) ?? [];
  }

  get followsSystem(): boolean {
    return isSystem(this.#asked);
  }

  /** What the page calls the layout that has loaded. */
  get source(): LayoutSource | undefined {
    return this.followsSystem ? this.#asked : this.#loadedFrom;
  }

  /** The last that were started. None of them rejects. */
  get downloads(): Promise<void>[] {
    return this.#system ? [this.#loading, this.#system.settled] : [this.#loading];
  }

  followSystem(system: KnownSystem): void {
    this.#system = system;
  }

  hostUpdate(): void {
    const wanted = this.followsSystem ? this.#systemSource() : this.#asked;
    const hasOldLang = this.#borrowedLang !== undefined && this.#borrowedLang !== nearestLanguage(this.#host);
    if (wanted === this.#wanted && !hasOldLang) return;
    this.#borrowedLang = undefined;
    this.#wanted = wanted;
    this.problem = undefined;
    this.coming = wanted;
    this.#loading = this.#load(wanted);
  }

  /** Has the next update load the layout again. */
  forget(): void {
    this.#wanted = undefined;
  }

  /** `advice` is for the console alone. */
  fail(error: unknown, advice = ''): void {
    const message = messageOf(error);
    this.problem = 'layoutFailed';
    this.#host.requestUpdate();
    warn(message + advice, this.#host);
    emit(this.#host, 'layout-error', { layout: this.#wanted, message, error });
  }

  static #tryAgain(controller: LayoutController): void {
    if (!controller.problem) return;
    controller.forget();
    controller.#host.requestUpdate();
  }

  get #asked(): LayoutSource {
    // A bar of characters has its own texts, which no layout or input method may change.
    if (this.#board.isCharacterBar) return 'en';
    return this.#host.layout || this.#inherited(this.choices);
  }

  #systemSource(): string {
    return this.#system?.layout?.id ?? this.#inherited(this.choices.filter((choice) => !isSystem(choice)));
  }

  #inherited(choices: string[]): string {
    const tag = resolveTag(nearestLanguage(this.#host)) ?? 'en';
    const isOfLanguage = (choice: string): boolean => resolveTag(choice.split('+')[0]!) === tag;
    return choices.find((choice) => resolveTag(choice) === tag) ?? choices.find(isOfLanguage) ?? choices[0] ?? tag;
  }

  async #load(source: LayoutSource): Promise<void> {
    const isStale = (): boolean => source !== this.#wanted;
    try {
      const loaded = languages.get(source) ?? (await loadWithNames(source, nearestLanguage(this.#host)));
      if (isStale()) return;
      const { layout, names } = loaded;
      this.#borrowedLang = loaded.borrowedLang;
      const previous = this.layout;
      this.layout = layout;
      this.names = names;
      this.#loadedFrom = source;
      if (!layout.method) this.coming = undefined;
      this.#host.requestUpdate();
      await Promise.all([this.#use(layout), this.#host.updateComplete]);
      if (isStale()) return;
      this.coming = undefined;
      // A lesson is spelt by the input method, which has only now come.
      if (layout.method) this.#host.requestUpdate();
      if (!previous || previous === layout) return;
      emit(this.#host, 'layout-change', { layout: this.source!, lang: layout.lang, name: layout.name });
    } catch (error) {
      if (isStale()) return;
      const hasKeys = source === this.#loadedFrom;
      this.coming = undefined;
      this.layout ??= english;
      this.fail(error, adviceOn(error, hasKeys ? this.layout.id : source));
      if (hasKeys && this.layout.method) this.problem = 'methodFailed';
      afterNextLayoutScript(this, LayoutController.#tryAgain);
    }
  }
}
