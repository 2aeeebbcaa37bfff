// Keyboards print a letter's capital. A cap does so only where that can't be taken for something else.
import { casingOf, smallOf, usualCapitalOf } from '../../layouts/casing.js';
import { type Layout, type Level, outputOf } from '../../layouts/layout.js';

/** Letters whose capitals look like another letter's: Ʃ is not the Greek Σ, nor Ɖ the Đ of Croatian. */
const WITH_BORROWED_CAPITAL = 'ʃʌɩɪɑɡɵɖ';

/** Both have a D with a stroke for their capital. */
const TWINS: Record<string, string> = { ð: 'đĐ', đ: 'ðÐ' };

/** Σ is read as σ, and so can't stand for ς. Nor can I stand for ı, outside Turkish and its kin. */
function isReadAs(capital: string, small: string, lang: string): boolean {
  // Changing case by locale is slow the first time, and an English board can do without.
  if (/^[a-z]$/.test(small) && casingOf(lang) === 'en') return capital !== 'İ';
  const isOwnCapital = usualCapitalOf(small, lang) === capital && smallOf(capital, lang) === small;
  return isOwnCapital && !WITH_BORROWED_CAPITAL.includes(small);
}

const textsByLayout = new WeakMap<Layout, Record<string, (string | undefined)[]>>();

/** What all the keys type at a level. Each letter's cap asks, so it is kept. */
function textsAt(layout: Layout, level: Level): (string | undefined)[] {
  const known = textsByLayout.get(layout) ?? {};
  const name = [level.shift, level.altGr, level.capsLock].join();
  known[name] ??= Object.keys(layout.keys).map((code) => outputOf(layout, code, level)?.text);
  textsByLayout.set(layout, known);
  return known[name];
}

/** What a cap shows that types `small`, and `capital` with Shift. */
export function legendOfLetter(small: string, capital: string, layout: Layout, level: Level): string {
  if (!isReadAs(capital, small, layout.lang)) return small;
  const texts = textsAt(layout, level);
  const hasRival = [capital, ...(TWINS[small] ?? '')].some((rival) => texts.includes(rival));
  return hasRival ? small : capital;
}
