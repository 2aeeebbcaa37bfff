import { english } from './english.js';

export interface LayoutInfo {
  /** A value for `<key-board layout>`: a language tag, one with an input method, an edition, an `xkb:` name or `system`. */
  id: string;
  /** A language tag; empty where the layout has no language. */
  lang: string;
  /** A language's name in its own script, or an xkb layout's description in English. */
  name: string;
}

const infoOfRow = ([id, lang, name]: [string, string, string]): LayoutInfo => ({ id, lang, name });

/** Every layout that can be asked for by name: language tags, `xkb:` names, input methods, editions, then `system`. */
export async function listLayouts(): Promise<LayoutInfo[]> {
  const [{ CATALOGUE }, { METHOD_LAYOUTS }, editions] = await Promise.all([
    import('./generated/catalogue.js'),
    import('./method-layouts.js'),
    import('./editions/generated/editions.js'),
  ]);
  return [
    { id: english.id, lang: english.lang, name: english.name },
    ...CATALOGUE.map(infoOfRow),
    ...METHOD_LAYOUTS.map(({ id, lang, name }) => ({ id, lang, name })),
    ...editions.CATALOGUE.map(infoOfRow),
    { id: 'system', lang: '', name: 'System keyboard' },
  ];
}
