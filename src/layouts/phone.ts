import type { Platform } from '../keys/platform.js';
import { type Arrangement, arrangementOf } from './geometry.js';
import { outputOf, type Layout } from './layout.js';
import { letterRows, textKey, type PhoneKey } from './phone-letters.js';
import { CHARACTER_ROWS } from './positions.js';
import { fixedWidth, key, ownTextOf, placeRows, type Cap, type Row } from './rows.js';

const SYMBOLS_IN_ROW = 10;
const WIDE = 1.5;
/** The share of the bottom row that Enter takes, which has room for a word. */
const ENTER_SHARE = 0.2;
const DIGITS = '1234567890';
/** After the digits, in the order of need. */
const COMMON_SYMBOLS = '@#$%&-+()/*"\':;!?_=<>[]{}\\|~^`€£¥';

/** What a cap types, without Shift and with it. */
const textsOf = (layout: Layout, cap: PhoneKey, altGr = false): string[] =>
  [false, true].flatMap((shift) => {
    const output = outputOf(layout, cap.code, { shift, altGr });
    return ownTextOf(cap, { shift }) ?? (output && !output.dead ? output.text : []);
  });

export interface PhoneOptions {
  /** 0 for the letters, and else the `page` of the page key that was pressed. */
  page: number;
  platform: Platform;
  /** Takes the comma's place, for a field that needs it more: `@` for an email address. */
  sign?: string;
}

/** The caps on either side of Space. Beside the digits there is always a point. */
function punctuationOf(layout: Layout, page: number): [comma: string, stop: string] {
  const hasArabicComma = Object.values(layout.keys).flat().includes('،');
  const [comma = hasArabicComma ? '،' : ',', stop = '.'] = layout.phone?.punctuation ?? '';
  return [comma, page ? '.' : stop];
}

/** Digits, common symbols, then all else that the layout types and that is not `shown` already. */
function symbolsOf(layout: Layout, shown: string[]): string[] {
  const ownDigits = CHARACTER_ROWS[0].slice(1, 11).map((code) => outputOf(layout, code)?.text ?? '');
  const digits = ownDigits.every((text) => /^\p{Nd}$/u.test(text)) ? ownDigits : DIGITS;
  const own = [false, true]
    .flatMap((altGr) => Object.keys(layout.keys).flatMap((code) => textsOf(layout, { code }, altGr)))
    .filter((text) => !shown.includes(text));
  return [...new Set([...(layout.phone?.symbols ?? digits), ...COMMON_SYMBOLS, ...DIGITS, ...own])];
}

/** The start of the alphabet, which in most scripts is in Unicode's order. */
function abcOf(letters: string[]): string {
  const alphabet = new Set(letters.filter((text) => /^[\p{Ll}\p{Lo}]$/u.test(text)));
  return [...alphabet].sort().slice(0, 3).join('');
}

const pageKey = (page: number, label: string): Row[number] => ({
  code: page ? 'Symbols' : 'Letters',
  page,
  label,
  width: WIDE,
});

/** A phone's caps. Page 0 has the letters and the pages after it have symbols, in as many rows. */
function phoneCaps(layout: Layout, { page, sign }: PhoneOptions): Cap[] {
  const letters = letterRows(layout);
  const [comma, stop] = sign ? [sign, '.'] : punctuationOf(layout, page);
  let rows: Row[] = letters;
  let shift: Row[number] = { ...key('ShiftLeft'), label: '⇧' };
  let turn = pageKey(1, '123');

  if (page) {
    const texts = letters.flat().flatMap((cap) => textsOf(layout, cap));
    const symbols = symbolsOf(layout, [...texts, comma, ' ', stop]).map((text) => textKey(layout, text));
    const perPage = rows.length * SYMBOLS_IN_ROW - 3;
    const pages = Math.ceil(symbols.length / perPage);
    const index = (page - 1) % pages;
    const shown = symbols.slice(index * perPage, (index + 1) * perPage);
    rows = rows.map((_, row) => shown.slice(row * SYMBOLS_IN_ROW, (row + 1) * SYMBOLS_IN_ROW));
    shift = pageKey(((index + 1) % pages) + 1, `${index + 1}/${pages}`);
    turn = pageKey(0, layout.phone?.abc ?? abcOf(texts));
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
        ...(layout.modeKey ? [key(layout.modeKey, WIDE)] : []),
        textKey(layout, comma),
        key('Space', 'rest'),
        textKey(layout, stop),
        { ...key('Enter', width * ENTER_SHARE), label: '↵' },
      ],
    ],
    width,
  );
}

export const arrangePhone = (layout: Layout, options: PhoneOptions): Arrangement =>
  arrangementOf(phoneCaps(layout, options), layout, options.platform);
