import { usCharacters } from '../keys/us-layout.js';
import type { Layout } from './layout.js';
import { CHARACTER_KEYS } from './positions.js';

/** US English, which needs no download. */
export const english: Layout = {
  id: 'en',
  lang: 'en',
  name: 'English',
  shape: 'ansi',
  hasAltGr: false,
  keys: {
    ...Object.fromEntries(CHARACTER_KEYS.map((code) => [code, [...usCharacters(code)]])),
    IntlBackslash: ['<', '>'],
    IntlRo: ['\\', '_'],
    IntlYen: ['¥', '|'],
  },
};
