import { nearestLanguage } from '../../../page/tree.js';
import { ARABIC } from './words/arabic.js';
import { ENGLISH, type Words } from './words/english.js';
import { RUSSIAN } from './words/russian.js';

export type { Words };

const BY_LANGUAGE = new Map(Object.entries({ en: ENGLISH, ru: RUSSIAN, ar: ARABIC }));

/** The words for an element's nearest `lang`, with the page's own laid over them. */
export function wordsFor(element: Element, own?: Partial<Words>): Words {
  const lang = nearestLanguage(element);
  return { ...(BY_LANGUAGE.get(lang.toLowerCase().split(/[-_]/)[0]!) ?? ENGLISH), ...own };
}

export const isRightToLeft = ({ title }: Words): boolean => /^[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}]/u.test(title);

export const fill = (phrase: string, values: Record<string, string>): string =>
  phrase.replace(/{(name|keys)}/g, (_, slot: string) => values[slot] ?? '');
