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

/** Tags that are known by another. `*` is any region without an entry of its own. */
const ALIASES: Record<string, string> = {
  no: 'nb',
  iw: 'he',
  tl: 'fil',
  pt: 'pt-br',
  'pt-*': 'pt-pt',
  'es-es': 'es',
  'es-*': 'es-419',
};

let tagsByLowerCase: Map<string, string> | undefined;

/** The supported tag nearest to a tag as someone typed it: `pt_br` gives `pt-BR`, and `de-AT` gives `de`. */
export function resolveTag(typed: string): string | undefined {
  const match = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:[-.@][\w.@-]*)?$/.exec(
    typed.trim().toLowerCase().replaceAll('_', '-'),
  );
  if (!match) return undefined;
  const [, base = '', script, region] = match;
  const tags = (tagsByLowerCase ??= new Map(['en', ...Object.keys(LANGUAGES)].map((tag) => [tag.toLowerCase(), tag])));
  return [script, region, region && '*']
    .flatMap((subtag) => (subtag ? `${base}-${subtag}` : []))
    .concat(base)
    .map((wanted) => tags.get(ALIASES[wanted] ?? wanted))
    .find(Boolean);
}

/** Downloads the language of a resolved tag. English is built in, so it has none. */
export async function loadLanguage(tag: string): Promise<Language | undefined> {
  return LANGUAGES[tag]?.();
}
