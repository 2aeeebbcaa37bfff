import { LANGUAGES } from './generated/languages.js';
import type { Layout } from './layout.js';

/** Names by character, or by code for a key that types none. */
export type NameTable = Readonly<Record<string, string>>;

/** A language's usual layout with its names: one download. */
export interface Language {
  layout: Layout;
  names: NameTable;
  /** English names for those of the layout's characters that have none in the language. */
  englishNames: NameTable;
}

const OLD_CODES: Record<string, string> = { no: 'nb', iw: 'he', in: 'id', ji: 'yi', tl: 'fil' };

/** Languages whose other regions do not use the keyboard of the plain tag. */
const OTHER_REGIONS: Record<string, string> = { es: 'es-419', pt: 'pt-PT' };

/** The supported tag nearest to a tag as someone typed it: `pt_br` gives `pt-BR`, and `de-AT` gives `de`. */
export function resolveTag(typed: string): string | undefined {
  const match = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:[-.@][\w.@-]*)?$/.exec(
    typed.trim().toLowerCase().replaceAll('_', '-'),
  );
  if (!match) return undefined;
  const [, code = '', script, region] = match;
  const base = OLD_CODES[code] ?? code;
  const tags = ['en', ...Object.keys(LANGUAGES)];
  for (const wanted of [`${base}-${script}`, `${base}-${region}`, region && OTHER_REGIONS[base], base]) {
    const tag = tags.find((known) => known.toLowerCase() === wanted?.toLowerCase());
    if (tag) return tag;
  }
  return undefined;
}

/** Downloads the language of a resolved tag. English is built in, so it has none. */
export async function loadLanguage(tag: string): Promise<Language | undefined> {
  return LANGUAGES[tag]?.();
}
