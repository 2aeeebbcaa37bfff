import { SCHOLARS_NAMES } from './generated/scholars-names.js';
import { loadLanguage, resolveTag } from './language.js';

/**
 * A language's name in its own script, as far as the browser knows it: see `loadLanguageName`. Anything but a known
 * tag is returned as it is.
 */
export function languageName(typed: string): string {
  const tag = resolveTag(typed);
  if (!tag) return typed;
  const name =
    SCHOLARS_NAMES[tag] ?? new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag);
  return name ? name.replace(/^[^\p{sc=Georgian}]/u, (first) => first.toLocaleUpperCase(tag)) : typed;
}

/** The same for every language. Chromium has no names for a third of them, so those are downloaded. */
export async function loadLanguageName(typed: string): Promise<string> {
  const tag = resolveTag(typed);
  const isMissing = tag && !SCHOLARS_NAMES[tag] && !Intl.DisplayNames.supportedLocalesOf(tag).length;
  const language = isMissing ? await loadLanguage(tag).catch(() => undefined) : undefined;
  return language?.layout.name ?? languageName(typed);
}
