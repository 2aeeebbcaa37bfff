import { usCharacters } from '../keys/us-layout.js';
import { type Layout, outputOf } from './layout.js';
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

/** What a layout with an input method types in Latin: its own keys if they are Latin or a user's own, and else these. */
export const latinLayoutOf = (layout: Layout): Layout =>
  layout.rows || /[a-z]/.test(outputOf(layout, 'KeyF')?.text ?? '') ? layout : english;
