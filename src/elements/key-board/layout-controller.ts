import type { ReactiveController } from 'lit';
import { messageOf } from '../../keys/error.js';
import { english } from '../../layouts/english.js';
import { resolveTag } from '../../layouts/language.js';
import type { Layout } from '../../layouts/layout.js';
import { type LayoutSource, languageName, loadLanguageName, loadLayout } from '../../layouts/load.js';
import { Names, loadNames } from '../../layouts/names.js';
import { ancestorsOf, nearestLanguage } from '../../page/tree.js';
import { emit } from './events.js';
import type { KeyBoard } from './key-board.js';

interface Loaded {
  layout: Layout;
  names: Names;
}

/** A board in a language that has loaded is drawn in its first update, with no empty case before it. */
const languages = new Map<LayoutSource, Loaded>([['en', { layout: english, names: new Names(english) }]]);

async function loadWithNames(source: LayoutSource): Promise<Loaded> {
  const layout = await loadLayout(source);
  const loaded = { layout, names: await loadNames(layout) };
  // Any other layout may have changed by the next time, or have got its names by then.
  if (typeof source === 'string' && layout.id === resolveTag(source)) languages.set(source, loaded);
  return loaded;
}

/** Loads the layout that a board asks for. Whatever goes wrong, the board keeps one that works. */
export class LayoutController implements ReactiveController {
  /** Missing until the first one has loaded or failed. */
  layout?: Layout;
  names = new Names(english);
  /** What `layout` was loaded from. */
  source?: LayoutSource;
  /** Why the last download failed. */
  problem?: string;
  settled = Promise.resolve();

  readonly #host: KeyBoard;
  readonly #use: (layout: Layout) => Promise<void>;
  readonly #langObserver = new MutationObserver(() => this.#host.requestUpdate());
  readonly #choiceNames = new Map<string, string>();
  #wanted?: LayoutSource;

  /** `use` puts a layout to work, and may have more to download. */
  constructor(host: KeyBoard, use: (layout: Layout) => Promise<void>) {
    this.#host = host;
    this.#use = use;
    host.addController(this);
  }

  /** The layouts of the switcher. */
  get choices(): string[] {
    return this.#host.layouts?.match(/[^\s,]+/g) ?? [];
  }

  /** A choice's name in its own script. Where the browser lacks it, it is downloaded, and drawn when it comes. */
  nameOf(choice: string): string {
    if (!this.#choiceNames.has(choice)) {
      this.#choiceNames.set(choice, languageName(choice));
      void loadLanguageName(choice).then((name) => {
        if (name !== this.#choiceNames.get(choice)) this.#host.requestUpdate();
        this.#choiceNames.set(choice, name);
      });
    }
    return this.#choiceNames.get(choice)!;
  }

  hostConnected(): void {
    for (const around of ancestorsOf(this.#host)) this.#langObserver.observe(around, { attributeFilter: ['lang'] });
  }

  hostDisconnected(): void {
    this.#langObserver.disconnect();
  }

  hostUpdate(): void {
    const wanted = this.#host.layout || this.#inherited();
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.problem = undefined;
    this.settled = this.#load(wanted);
  }

  /** Has the next update load the layout again. */
  forget(): void {
    this.#wanted = undefined;
  }

  fail(error: unknown): void {
    const message = (this.problem = messageOf(error));
    this.#host.requestUpdate();
    console.warn(`keyboard-elements: ${message}`, this.#host);
    emit(this.#host, 'layout-error', { layout: this.#wanted, message, error });
  }

  #inherited(): string {
    const tag = resolveTag(nearestLanguage(this.#host)) ?? 'en';
    const { choices } = this;
    return choices.find((choice) => resolveTag(choice) === tag) ?? choices[0] ?? tag;
  }

  async #load(source: LayoutSource): Promise<void> {
    const isStale = (): boolean => source !== this.#wanted;
    try {
      const { layout, names } = languages.get(source) ?? (await loadWithNames(source));
      if (isStale()) return;
      const previous = this.layout;
      Object.assign(this, { layout, names, source });
      this.#host.requestUpdate();
      await Promise.all([this.#use(layout), this.#host.updateComplete]);
      if (!previous || previous === layout || isStale()) return;
      emit(this.#host, 'layout-change', { layout: source, lang: layout.lang, name: layout.name });
    } catch (error) {
      if (isStale()) return;
      this.layout ??= english;
      this.fail(error);
    }
  }
}
