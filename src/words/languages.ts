import type { Translation } from './words.js';

const DOWNLOADS: Record<string, () => Promise<{ words: Translation }>> = {
  ar: () => import('./languages/ar.js'),
  bn: () => import('./languages/bn.js'),
  cs: () => import('./languages/cs.js'),
  de: () => import('./languages/de.js'),
  es: () => import('./languages/es.js'),
  fa: () => import('./languages/fa.js'),
  fr: () => import('./languages/fr.js'),
  he: () => import('./languages/he.js'),
  hi: () => import('./languages/hi.js'),
  id: () => import('./languages/id.js'),
  it: () => import('./languages/it.js'),
  ja: () => import('./languages/ja.js'),
  ko: () => import('./languages/ko.js'),
  nl: () => import('./languages/nl.js'),
  pl: () => import('./languages/pl.js'),
  pt: () => import('./languages/pt.js'),
  ru: () => import('./languages/ru.js'),
  sv: () => import('./languages/sv.js'),
  sw: () => import('./languages/sw.js'),
  th: () => import('./languages/th.js'),
  tr: () => import('./languages/tr.js'),
  uk: () => import('./languages/uk.js'),
  ur: () => import('./languages/ur.js'),
  vi: () => import('./languages/vi.js'),
  'zh-Hans': () => import('./languages/zh-Hans.js'),
  'zh-Hant': () => import('./languages/zh-Hant.js'),
};

/** Codes that are older, or that name a spoken form of a written language. */
const ALIASES = new Map(Object.entries({ iw: 'he', in: 'id', cmn: 'zh', yue: 'zh', ary: 'ar', prs: 'fa' }));

const RIGHT_TO_LEFT = ['ar', 'fa', 'he', 'ur'];

/** The language whose words go with a `lang` or a locale: `pt_BR` gives `pt`, and one that we lack gives `en`. */
export function wordsTagOf(lang: string): string {
  const written = lang.trim().toLowerCase();
  const [code = ''] = written.split(/[-_.@]/);
  const base = ALIASES.get(code) ?? code;
  if (base !== 'zh') return Object.hasOwn(DOWNLOADS, base) ? base : 'en';
  const isTraditional = /^yue|[-_](hant|cht|tw|hk|mo)/.test(written) && !written.includes('hans');
  return isTraditional ? 'zh-Hant' : 'zh-Hans';
}

export const directionOf = (tag: string): 'ltr' | 'rtl' => (RIGHT_TO_LEFT.includes(tag) ? 'rtl' : 'ltr');

/** English is built in, and has no download. */
export const downloadWords = (tag: string): Promise<Translation> | undefined =>
  DOWNLOADS[tag]?.().then(({ words }) => words);
