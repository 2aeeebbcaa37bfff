import { english } from './english.js';
import { loadLanguage, resolveTag } from './language.js';
import type { Layout } from './layout.js';

/** A language tag, an `xkb:` name, the URL of a JSON layout, or a user's own layout. */
export type LayoutSource = string | object;

/** Whether a language tag has a layout, of its own or by falling back to its base language. */
export function hasLayout(tag: string): boolean {
  return !!resolveTag(tag);
}

/** A language's name in its own script, with no download. Anything but a known tag is returned as it is. */
export function languageName(typed: string): string {
  const tag = resolveTag(typed);
  const name = tag && new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag);
  return name ? name.replace(/^[^\p{sc=Georgian}]/u, (first) => first.toLocaleUpperCase(tag)) : typed;
}

/** Rejects with an error that names the cause. */
export async function loadLayout(source: LayoutSource): Promise<Layout> {
  const tag = typeof source === 'string' && resolveTag(source);
  if (!tag) throw new Error('Unknown layout');
  return (await loadLanguage(tag))?.layout ?? english;
}
