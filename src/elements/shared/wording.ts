import { afterNextLayoutScript } from '../../dom/held-downloads.js';
import { tellLanguageWatchers, watchLanguage } from '../../dom/language-watcher.js';
import { withinPatience } from '../../dom/patience.js';
import { reportProblem, tryMarkup } from '../../dom/report.js';
import { ancestorsOf, nearestLanguage } from '../../dom/tree.js';
import { type KeyLegends, legendsIn } from '../../keys/legends.js';
import { directionOf, downloadWords, wordsTagOf } from '../../words/languages.js';
import type { Translation, Words } from '../../words/words.js';
import { showsKeys } from './shows-keys.js';

interface Host extends Element {
  words?: Partial<Words>;
  requestUpdate(): void;
}

/** A language that has come once is there for an element's first render. */
const translations = new Map<string, Translation>();

/** A cap has `words` only as an attribute. */
function wordsGivenTo(element: Element & Pick<Host, 'words'>): Partial<Words> | undefined {
  if (!showsKeys(element)) return undefined;
  const written = element.getAttribute('words');
  return element.words ?? (written ? tryMarkup(element, () => JSON.parse(written) as Partial<Words>) : undefined);
}

/**
 * A controller with the words for an element's nearest `lang`. They are English until those have come, and if they
 * never do. The page's own are laid over them.
 */
export class Wording<Section extends Partial<Words> = Partial<Words>> {
  /** Settles once the words have come, have failed to, or are late. */
  ready = Promise.resolve();
  /** The same for two wordings that say the same, so it can be the key of a cache. */
  signature = '';
  readonly #host: Host;
  readonly #section: Section;
  #pageLang = '';
  #tag = 'en';
  #hasFailed = false;
  /** The translation and the page's words, the later over the earlier. */
  #layers: Partial<Words>[] = [];
  #sections = new Map<Partial<Words>, Partial<Words>>();
  #hostWords?: Partial<Words>;
  #stopWatching?: () => void;

  /** `section` is the English of `words`. */
  constructor(host: Host, section: Section) {
    this.#host = host;
    this.#section = section;
  }

  get words(): Section {
    return this.of(this.#section);
  }

  /** The language that the words are in now, for a `lang` attribute. */
  get lang(): string {
    return translations.has(this.#tag) ? this.#tag : 'en';
  }

  get dir(): 'ltr' | 'rtl' {
    return directionOf(this.lang);
  }

  /** What named keys have printed on them, where that is not English. */
  get legends(): KeyLegends {
    return this.legendsFor(this.#pageLang);
  }

  /** The same on a keyboard of some language. If that prints English, the page's language has its turn. */
  legendsFor(keyboardLang: string): KeyLegends {
    const { Space, legends }: Partial<Words> = this.words;
    const printed = legendsIn(keyboardLang) ?? legendsIn(this.#pageLang);
    // No keyboard prints anything on the space bar, so it goes by its name.
    return { Space, ...printed, ...legends };
  }

  /** Translates any section of the table. It gives the same object until a word changes. */
  of<Other extends Partial<Words>>(english: Other): Other {
    if (!this.#sections.has(english)) this.#sections.set(english, Object.assign({}, english, ...this.#layers) as Other);
    return this.#sections.get(english) as Other;
  }

  /** Has the next update download again what has failed. */
  forgetFailure(): void {
    if (this.#hasFailed) this.#tag = 'en';
  }

  hostConnected(): void {
    this.#stopWatching = watchLanguage(this.#host, () => this.#host.requestUpdate());
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  hostUpdate(): void {
    const host = this.#host;
    const lang = nearestLanguage(host);
    const tag = wordsTagOf(lang);
    if (tag !== this.#tag) {
      this.#tag = tag;
      this.ready = withinPatience(this.#download(tag));
    }
    // The boards and caps inside the host take its words too.
    if (host.words !== this.#hostWords) tellLanguageWatchers();
    this.#hostWords = host.words;

    const given = ancestorsOf(host).flatMap((around) => wordsGivenTo(around) ?? []);
    const signature = JSON.stringify([lang, this.lang, given]);
    if (signature === this.signature) return;
    this.signature = signature;
    this.#layers = [translations.get(tag) ?? {}, ...given.reverse()];
    this.#sections = new Map();
    this.#pageLang = lang;
  }

  async #download(tag: string): Promise<void> {
    this.#hasFailed = false;
    const download = translations.has(tag) ? undefined : downloadWords(tag);
    if (!download) return;
    try {
      translations.set(tag, await download);
      this.#host.requestUpdate();
    } catch (error) {
      this.#hasFailed = true;
      reportProblem(this.#host, error);
      afterNextLayoutScript<Wording>(this, Wording.#tryAgain);
    }
  }

  static #tryAgain(wording: Wording): void {
    wording.forgetFailure();
    wording.#host.requestUpdate();
  }
}
