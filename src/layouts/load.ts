import { HotkeyError, refuse } from '../keys/error.js';
import { english } from './english.js';
import { loadLanguage, resolveTag } from './language.js';
import { lookUp, type Layout } from './layout.js';

/** A language tag, an `xkb:` name, the URL of a JSON layout, or a user's own layout. */
export type LayoutSource = string | object;

/**
 * A language's name in its own script, as far as the browser knows it: see `loadLanguageName`. Anything but a known
 * tag is returned as it is.
 */
export function languageName(typed: string): string {
  const tag = resolveTag(typed);
  const name = tag && new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag);
  return name ? name.replace(/^[^\p{sc=Georgian}]/u, (first) => first.toLocaleUpperCase(tag)) : typed;
}

/** The same for every language. Chromium has no names for a third of them, so those are downloaded. */
export async function loadLanguageName(typed: string): Promise<string> {
  const tag = resolveTag(typed);
  const isMissing = tag && !Intl.DisplayNames.supportedLocalesOf(tag).length;
  const language = isMissing ? await loadLanguage(tag).catch(() => undefined) : undefined;
  return language?.layout.name ?? languageName(typed);
}

const isUrl = (source: string): boolean => !/^\s*xkb:/i.test(source) && /\/|\.json\b/i.test(source);

/** Rejects with an error that names the cause. */
export async function loadLayout(source: LayoutSource): Promise<Layout> {
  if (typeof source !== 'string' || isUrl(source)) return (await import('./own-layout.js')).loadOwnLayout(source);

  const tag = resolveTag(source);
  const xkbName = /^\s*xkb:(.*)/is.exec(source)?.[1]?.replace(/\s/g, '').toLowerCase();
  let found: { layout: Layout } | undefined;
  try {
    if (tag) found = (await loadLanguage(tag)) ?? { layout: english };
    else if (xkbName) found = await lookUp((await import('./generated/xkb-layouts.js')).XKB_LAYOUTS, xkbName)?.();
  } catch (cause) {
    throw new HotkeyError(`Could not download the layout "${source}".`, { cause });
  }
  return (
    found?.layout ??
    refuse(`Unknown layout "${source}". Use a language tag (ru), an xkb name (xkb:us(dvorak)) or a JSON URL.`)
  );
}
