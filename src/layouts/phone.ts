import { english } from './english.js';
import { outputOf, type Layout } from './layout.js';
import { CHARACTER_ROWS, EXTRA_KEYS, MODE_KEYS } from './positions.js';
import { fixedWidth, key, keys, placeRows, type Cap, type Row } from './rows.js';

/** The most keys in a row that leave each 24 px on a 320 px screen. */
const MOST_KEYS = 12;
const SYMBOLS_IN_ROW = 10;
const WIDE = 1.5;
const DIGITS = '1234567890';
/** After the digits, in the order of need. */
const COMMON_SYMBOLS = '@#$%&-+()/*"\':;!?_=<>[]{}\\|~^`€£¥';
const LETTER = /[\p{L}\p{M}]/u;

const textsOf = (layout: Layout, code: string, altGr = false): string[] =>
  [false, true].flatMap((shift) => {
    const output = outputOf(layout, code, { shift, altGr });
    return output && !output.dead ? [output.text] : [];
  });

const commaOf = (layout: Layout): string => (Object.values(layout.keys).flat().includes('،') ? '،' : ',');

/** The keys with a letter or an accent, in their usual rows. The rest go where there is room, or in rows above. */
function letterRows(layout: Layout): string[][] {
  const hasLetter = (code: string): boolean =>
    LETTER.test(textsOf(layout, code).join('')) ||
    [false, true].some((shift) => outputOf(layout, code, { shift })?.dead) ||
    // The long vowel mark, ー, is typed as a hyphen.
    (layout.composer === 'kana' && code === 'Minus');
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

/** Digits, common symbols, then all else that the layout types and the letters page does not. */
function symbolsOf(layout: Layout, letterCodes: string[]): string[] {
  const ownDigits = CHARACTER_ROWS[0].slice(1, 11).map((code) => outputOf(layout, code)?.text ?? '');
  const digits = ownDigits.every((text) => /^\p{Nd}$/u.test(text)) ? ownDigits : DIGITS;
  const shown = letterCodes.flatMap((code) => textsOf(layout, code));
  const own = [false, true]
    .flatMap((altGr) => Object.keys(layout.keys).flatMap((code) => textsOf(layout, code, altGr)))
    .filter((text) => !shown.includes(text) && ![' ', '.', commaOf(layout)].includes(text));
  return [...new Set([...digits, ...COMMON_SYMBOLS, ...DIGITS, ...own])];
}

function symbolKey(layout: Layout, text: string): Row[number] {
  const codeIn = (source: Layout): string | undefined =>
    Object.keys(source.keys).find((code) => source.keys[code]!.includes(text));
  return { code: codeIn(layout) ?? codeIn(english) ?? 'Unidentified', text };
}

const pageKey = (page: number, label: string): Row[number] => ({
  code: page ? 'Symbols' : 'Letters',
  page,
  label,
  width: WIDE,
});

/** A phone's caps. Page 0 has the letters and the pages after it have symbols, in as many rows. */
export function phoneCaps(layout: Layout, page: number): Cap[] {
  const letters = letterRows(layout);
  let rows: Row[] = letters.map((row) => keys(row));
  let shift: Row[number] = { ...key('ShiftLeft'), label: '⇧' };
  let turn = pageKey(1, '123');

  if (page) {
    const symbols = symbolsOf(layout, letters.flat()).map((text) => symbolKey(layout, text));
    const perPage = rows.length * SYMBOLS_IN_ROW - 3;
    const pages = Math.ceil(symbols.length / perPage);
    const index = (page - 1) % pages;
    const shown = symbols.slice(index * perPage, (index + 1) * perPage);
    rows = rows.map(() => shown.splice(0, SYMBOLS_IN_ROW));
    shift = pageKey(((index + 1) % pages) + 1, `${index + 1}/${pages}`);
    const firstLetters = letters.at(-2)!.slice(0, 3);
    turn = pageKey(0, firstLetters.map((code) => outputOf(layout, code)?.text).join(''));
  }

  // Every page is as wide as the letters, so that turning one moves nothing.
  const width = Math.max(SYMBOLS_IN_ROW, letters.at(-1)!.length + 2, ...letters.map((row) => row.length));
  const widen = (row: Row): Row => (page ? row.map((cap) => ({ ...cap, width: width / SYMBOLS_IN_ROW })) : row);
  const gap = key('', 'rest');
  const lowest = widen(rows.at(-1)!);
  const side = Math.min((width - fixedWidth(lowest)) / 2, (WIDE * width) / SYMBOLS_IN_ROW);
  return placeRows(
    [
      ...rows.slice(0, -1).map((row) => [gap, ...widen(row), gap]),
      [{ ...shift, width: side }, gap, ...lowest, gap, key('Backspace', side)],
      [
        turn,
        ...(layout.composer ? [key(MODE_KEYS[layout.composer], WIDE)] : []),
        symbolKey(layout, commaOf(layout)),
        key('Space', 'rest'),
        symbolKey(layout, '.'),
        { ...key('Enter', WIDE), label: '↵' },
      ],
    ],
    width,
  );
}
