import type { Platform } from '../keys/platform.js';
import { sidedNameOf, spokenNameOf } from '../words/key-names.js';
import type { Words } from '../words/words.js';
import { ENGLISH_NAMES, platformCode, spellCode } from './english-names.js';
import { loadLanguage, resolveLanguage } from './language.js';
import { keyOf, levelIndex, lookUp, outputOf, type Layout, type Level, type NameTable } from './layout.js';

/** A name, with the language that it is in. */
export interface Name {
  name: string;
  lang: string;
}

/** The words of the page's language. */
interface PageWords {
  words: Partial<Words>;
  lang: string;
}

function wordedName(words: Partial<Words>, id: string): string | undefined {
  const [, key, side] = /^(?!Arrow)(.+)(Left|Right)$/.exec(id) ?? [];
  if (key && side) return sidedNameOf(words, spokenNameOf(words, key) ?? key, side);
  return spokenNameOf(words, id === ' ' ? 'Space' : id);
}

/** The names of one layout's keys and characters. Made with a layout alone, it has the built-in English ones. */
export class Names {
  readonly #layout: Layout;
  readonly #own?: NameTable;
  readonly #english?: NameTable;
  #page?: PageWords;

  constructor(layout: Layout, own?: NameTable, english?: NameTable) {
    this.#layout = layout;
    this.#own = own;
    this.#english = english;
  }

  /** The same names, with the page's words for the keys that the layout's language does not name. */
  withWords(page: PageWords): Names {
    const names = new Names(this.#layout, this.#own, this.#english);
    names.#page = page;
    return names;
  }

  /** The name of a character. A letter or digit is its own name. */
  ofText(text: string): Name {
    return this.#find(text) ?? this.#find(text.toLowerCase()) ?? this.#inLayoutLanguage(text);
  }

  /** The name of what a key types at a level, or else of the key. */
  ofKey(code: string, level: Level = {}, platform: Platform = 'linux'): Name {
    const layout = this.#layout;
    const given = lookUp(layout.names, code)?.[levelIndex(layout, lookUp(layout.keys, code) ?? [''], level)];
    if (given) return this.#inLayoutLanguage(given);
    // A key with nothing on this level is still known by what it types on the first.
    const output = outputOf(layout, code, level) ?? (lookUp(layout.keys, code) && outputOf(layout, code));
    if (output) return this.ofText(output.text);
    if (/^F\d+$/.test(code)) return this.#inLayoutLanguage(code);
    const key = keyOf(layout, code, level);
    const id = key === 'AltGraph' || code.startsWith('Numpad') ? key : platformCode(code, platform);
    return this.#find(id) ?? { name: spellCode(id), lang: 'en' };
  }

  #inLayoutLanguage(name: string): Name {
    return { name, lang: this.#layout.lang || 'en' };
  }

  #find(id: string): Name | undefined {
    const own = lookUp(this.#own, id);
    if (own) return this.#inLayoutLanguage(own);
    const worded = this.#page && wordedName(this.#page.words, id);
    if (worded) return { name: worded, lang: this.#page!.lang };
    const name = lookUp(ENGLISH_NAMES, id) ?? lookUp(this.#english, id);
    return name ? { name, lang: 'en' } : undefined;
  }
}

/** Loads the names in a layout's language. It never rejects: what fails to load is named in English. */
export async function loadNames(layout: Layout): Promise<Names> {
  const tag = resolveLanguage(layout.lang);
  const loading = loadLanguage(tag ?? 'en').catch(() => undefined);
  // A language's module names the symbols of its own layout only.
  const symbols = layout.id === tag ? undefined : await import('./generated/symbol-names.js').catch(() => undefined);
  const language = await loading;
  return new Names(layout, language?.names, symbols?.SYMBOL_NAMES ?? language?.englishNames);
}
