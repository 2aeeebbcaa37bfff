// A bar of characters: one row, with a Shift if any of them has a capital.
import type { Arrangement } from './geometry.js';
import { lookUp } from './layout.js';
import { usualCapitalOf } from './casing.js';
import { type Row, placeRows } from './rows.js';

/** ß has a capital, though Unicode's casing gives SS. Of a longer text, the first letter gets one. */
const capitalizedIn = (lang: string, text: string): string =>
  text.replace(/^\p{L}\p{M}*/u, (letter) => (letter === 'ß' ? 'ẞ' : usualCapitalOf(letter, lang)));

export function arrangeCharacters(texts: readonly string[], lang: string): Arrangement {
  const keys = [...new Set(texts)].map((text) => ({ code: 'Unidentified', text, shifted: capitalizedIn(lang, text) }));
  const hasCapitals = keys.some(({ text, shifted }) => text !== shifted);
  const row: Row = hasCapitals ? [...keys, { code: 'ShiftLeft', label: '⇧' }] : keys;
  return { caps: placeRows([row], row.length), width: row.length, height: 1 };
}

/** Downloads the letters of a language that a US keyboard lacks. `tag` is well formed, or empty. */
export async function lettersOf(tag: string): Promise<string[]> {
  if (!tag) return [];
  const { language, script, region } = new Intl.Locale(tag).maximize();
  const { ALPHABETS } = await (script === 'Latn'
    ? import('./alphabets/generated/latin-alphabets.js')
    : import('./alphabets/generated/other-alphabets.js'));
  const isUsualScript = script === new Intl.Locale(language).maximize().script;
  const names = isUsualScript ? [`${language}-${region}`, language] : [`${language}-${script}`];
  const letters = names.map((name) => lookUp(ALPHABETS, name)).find((found) => found !== undefined);
  return letters ? letters.split(' ') : [];
}
