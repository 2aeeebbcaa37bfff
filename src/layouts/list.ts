import { english } from './english.js';

export interface LayoutInfo {
  /** A value for `<key-board layout>`: a language tag or an `xkb:` name. */
  id: string;
  /** A language tag; empty where the layout has no language. */
  lang: string;
  /** A language's name in its own script, or an xkb layout's description in English. */
  name: string;
}

/** Every layout that can be asked for by name: the language tags, then the `xkb:` names. */
export async function listLayouts(): Promise<LayoutInfo[]> {
  const { CATALOGUE } = await import('./generated/catalogue.js');
  return [
    { id: english.id, lang: english.lang, name: english.name },
    ...CATALOGUE.map(([id, lang, name]) => ({ id, lang, name })),
  ];
}
