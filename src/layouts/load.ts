import { HotkeyError, refuse } from '../keys/error.js';
import { english } from './english.js';
import { loadLanguage, resolveTag } from './language.js';
import { lookUp, type Layout } from './layout.js';
import type * as MethodLayouts from './method-layouts.js';

/** A layout's name (see docs/layout-list.md), the URL of a JSON layout, or a user's own layout. */
export type LayoutSource = string | object;

/** `system` is for the caller to find out. Here it is English, as for a keyboard that is not known. */
export const isSystem = (source?: LayoutSource): boolean =>
  typeof source === 'string' && /^\s*system\s*$/i.test(source);

const isUrl = (source: string): boolean => !/^\s*(xkb|windows|mac):/i.test(source) && /\/|\.json\b/i.test(source);

const importMethodLayouts = (): Promise<typeof MethodLayouts> => import('./method-layouts.js');

/** A platform's edition of a language's layout, if there is one. A few have a name that is no tag of ours. */
export async function loadEdition(platform: string, name: string): Promise<Layout | undefined> {
  const { EDITIONS } = await import('./editions/generated/editions.js');
  const loaderOf = (wanted = ''): (typeof EDITIONS)[string] | undefined =>
    lookUp(EDITIONS, `${platform}:${wanted.trim()}`.toLowerCase());
  const load = loaderOf(name.replace('_', '-')) ?? loaderOf(resolveTag(name));
  return (await load?.())?.layout;
}

async function downloadNamed(name: string): Promise<Layout | undefined> {
  if (isSystem(name)) return english;
  const [, platform, language] = /^\s*(windows|mac):([^:]*)$/i.exec(name) ?? [];
  if (platform) return (await loadEdition(platform, language!)) ?? downloadNamed(language!);
  const tag = resolveTag(name);
  if (name.includes('+') || tag?.startsWith('zh')) return (await importMethodLayouts()).findMethodLayout(name);
  if (tag) return (await loadLanguage(tag))?.layout ?? english;
  const xkbName = /^\s*xkb:(.*)/is.exec(name)?.[1]?.replace(/\s/g, '').toLowerCase();
  if (!xkbName) return undefined;
  const { XKB_LAYOUTS } = await import('./generated/xkb-layouts.js');
  const module = await lookUp(XKB_LAYOUTS, xkbName)?.();
  return module?.layout;
}

/** Rejects with an error that names the cause. A user's own layout with no `lang` has the capitals of `boardLang`. */
export async function loadLayout(source: LayoutSource, boardLang?: string): Promise<Layout> {
  if (typeof source !== 'string' || isUrl(source)) {
    const { loadOwnLayout } = await import('./own-layout.js');
    return loadOwnLayout(source, boardLang);
  }
  const layout = await downloadNamed(source).catch((cause: unknown) => {
    throw new HotkeyError(`Could not download the layout "${source}".`, { cause });
  });
  if (!layout && /^[^:]*\+/.test(source)) (await importMethodLayouts()).refuseMethodName(source);
  return (
    layout ??
    refuse(`Unknown layout "${source}". Use a name such as ru, mac:fr, xkb:us(dvorak) or system, or a JSON URL.`)
  );
}
