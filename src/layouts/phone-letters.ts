// Which caps a phone's first page has, and what they type.
import { usualCapitalOf } from './casing.js';
import { english } from './english.js';
import { outputOf, type Layout } from './layout.js';
import { CHARACTER_KEYS, CHARACTER_ROWS, EXTRA_KEYS } from './positions.js';
import type { Cap } from './rows.js';

export type PhoneKey = Pick<Cap, 'code' | 'text' | 'shifted'>;

/** The most keys in a row that leave each 24 px on a 320 px screen. */
const MOST_KEYS = 12;
const LETTER = /[\p{L}\p{M}]/u;

/** A cap that types one text. It has the code of a key that types the same. */
export function textKey(layout: Layout, text: string): PhoneKey {
  const codeIn = (source: Layout): string | undefined =>
    Object.keys(source.keys).find((code) => source.keys[code]!.includes(text));
  return { code: codeIn(layout) ?? codeIn(english) ?? 'Unidentified', text };
}

/** The letter or accent that a key has at a level. */
function letterOf(layout: Layout, code: string, shift: boolean): string | undefined {
  const output = outputOf(layout, code, { shift });
  return output && (output.dead || LETTER.test(output.text)) ? output.text : undefined;
}

/** A key without the digit or sign that shares it on a desktop. Shift gives a letter's capital, where it has one. */
function letterKey(layout: Layout, code: string): PhoneKey {
  const capitalOf = (letter: string): string => usualCapitalOf(letter, layout.lang);
  const hasDeadKey = [false, true].some((shift) => outputOf(layout, code, { shift })?.dead);
  const plain = letterOf(layout, code, false);
  const shifted = letterOf(layout, code, true);
  if (!plain) return shifted && !hasDeadKey ? { code, text: shifted, shifted: capitalOf(shifted) } : { code };
  if (outputOf(layout, code)!.dead || (shifted && hasDeadKey)) return { code };
  const lacksCapital = capitalOf(plain) !== plain && !/\p{Lu}/u.test(shifted ?? '');
  return !shifted || lacksCapital ? { code, shifted: capitalOf(plain) } : { code };
}

/** The keys with a letter or an accent, in their usual rows. The rest go where there is room, or in rows above. */
function usualRows(layout: Layout): string[][] {
  const hasLetter = (code: string): boolean =>
    [false, true].some((shift) => letterOf(layout, code, shift)) ||
    // The long vowel mark, ー, is typed as a hyphen.
    (layout.modeKey === 'KanaMode' && code === 'Minus');
  const [digits, ...usual] = CHARACTER_ROWS;
  const rows = usual.map((row) => row.filter(hasLetter));
  const others = [...digits, 'Backslash', ...EXTRA_KEYS[layout.shape]].filter(hasLetter);
  const room = rows.map((row, index) => MOST_KEYS - row.length - (index === 2 ? 2 : 0));
  if (others.length > room.reduce((sum, free) => sum + free)) rows.unshift(others.splice(0, MOST_KEYS));
  for (const code of others) {
    const widths = rows.map((row, index) => row.length + (index === rows.length - 1 ? 2 : 0));
    const narrowest = Math.min(...widths);
    if (narrowest < MOST_KEYS) rows[widths.indexOf(narrowest)]!.push(code);
    else rows.unshift([code]);
  }
  return rows;
}

/** The key that shows a letter without Shift, or else a cap of its own. */
function keyWith(layout: Layout, letter: string): PhoneKey {
  const codes = [...CHARACTER_KEYS, ...EXTRA_KEYS.jis];
  const code = codes.find((code) => (letterOf(layout, code, false) ?? letterOf(layout, code, true)) === letter);
  return code ? letterKey(layout, code) : { ...textKey(layout, letter), shifted: usualCapitalOf(letter, layout.lang) };
}

export function letterRows(layout: Layout): PhoneKey[][] {
  const own = layout.phone?.rows?.map((row) => row.split(' ').map((letter) => keyWith(layout, letter)));
  return own ?? usualRows(layout).map((row) => row.map((code) => letterKey(layout, code)));
}
