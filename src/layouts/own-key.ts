import { refuse } from '../keys/error.js';
import { isObject } from '../keys/json-file.js';
import { looksLikeText, readBareKey } from './bare-key.js';
import { ONE_LETTER, smallOf } from './casing.js';
import { english } from './english.js';
import { lookUp, outputOf, type KeyLevels, type RowKey } from './layout.js';
import { impliedShiftOf, quote, readText, refuseMisspeltFields } from './own-values.js';

/** A key in a user's own layout. */
export interface OwnKey {
  /** Its position, as a `KeyboardEvent.code`. */
  code: string;
  label?: string;
  main?: string;
  shifted?: string;
  altGr?: string;
  altGrShifted?: string;
  mainName?: string;
  shiftedName?: string;
  altGrName?: string;
  altGrShiftedName?: string;
  /** In key units. */
  width?: number;
  height?: number;
}

export interface ReadKey {
  place: RowKey;
  /** Absent on a key that types what it does on any layout, or nothing. */
  levels?: KeyLevels;
  names: (string | undefined)[];
}

const LEVELS = ['main', 'shifted', 'altGr', 'altGrShifted'];
const FIELDS = ['code', 'label', 'width', 'height', ...LEVELS, ...LEVELS.map((level) => `${level}Name`)];
const SIZES = { least: 0.25, most: 20 };

/** Keys that act instead of typing, with their usual widths. */
const ACTION_KEYS: Record<string, number> = {
  ...Object.fromEntries(
    `Escape ContextMenu Insert Delete Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight NumLock NumpadEnter
    PrintScreen ScrollLock Pause`
      .split(/\s+/)
      .map((code) => [code, 1]),
  ),
  ...Object.fromEntries(
    ['Control', 'Alt', 'Meta'].flatMap((key) => [`${key}Left`, `${key}Right`]).map((code) => [code, 1.25]),
  ),
  ...Object.fromEntries(Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, 1])),
  Backspace: 2,
  Tab: 1.5,
  CapsLock: 1.75,
  Enter: 2.25,
  ShiftLeft: 2.25,
  ShiftRight: 2.75,
};
const SPACE_WIDTH = 6.25;
const KNOWN_CODES = [...Object.keys(ACTION_KEYS), ...Object.keys(english.keys), 'Space'];

/** The languages whose capitals a layout's keys have. */
export interface Casing {
  /** The layout's own `lang`, which may be empty. */
  lang: string;
  /** That of the characters that the layout spells out: its own, or else the board's. */
  textLang: string;
}

const knownCode = (name: string): string | undefined =>
  KNOWN_CODES.find((known) => known.toLowerCase() === name.trim().toLowerCase());

function readSize(key: Record<string, unknown>, field: string): number | undefined {
  const value = key[field] ?? undefined;
  const size = typeof value === 'string' ? Number(value) : value;
  if (size === undefined || (typeof size === 'number' && size >= SIZES.least && size <= SIZES.most)) return size;
  refuse(`"${field}" must be a number from ${SIZES.least} to ${SIZES.most}, not ${quote(value)}.`);
}

function readCode(key: Record<string, unknown>): string {
  const code = readText(key, 'code')?.trim();
  if (!code) refuse('"code" is missing. It names the position, such as "KeyA".');
  if (!/^[a-z][\w-]*$/i.test(code)) refuse(`"code" must be a name such as "KeyA", not ${quote(code)}.`);
  return knownCode(code) ?? code;
}

function levelsOf(
  code: string,
  label: string | undefined,
  given: (string | undefined)[],
  { lang, textLang }: Casing,
): KeyLevels | undefined {
  const [, shifted, altGr, altGrShifted] = given;
  const usual = lookUp(english.keys, code) as string[] | undefined;
  // A letter's cap shows its capital.
  const fromLabel = usual && label && (ONE_LETTER.test(label) ? smallOf(label, lang) : label);
  const main = given[0] ?? (fromLabel || usual?.[0]);
  if (main === undefined) {
    const isUsable = label !== undefined || outputOf(english, code, { numLock: true });
    if (isUsable && given.every((text) => text === undefined)) return undefined;
    const advice = 'To type it as text, make it the "main" of a key.';
    refuse(`"main" is missing, and ${quote(code)} is not a key that types by itself. ${advice}`);
  }
  const isUsualSign = given[0] === undefined && main === usual?.[0] && !ONE_LETTER.test(main);
  const capital = impliedShiftOf(main, given[0] === undefined ? lang : textLang);
  const plain = [main, shifted ?? (isUsualSign ? usual[1]! : capital)];
  return altGr || altGrShifted ? [...plain, altGr ?? '', altGrShifted ?? impliedShiftOf(altGr ?? '', textLang)] : plain;
}

/** The text of a key that is written as that alone. The name of a key stays its code, however short: "Tab", "f1". */
function bareTextOf(value: unknown): string | undefined {
  if (typeof value !== 'string' && !Number.isInteger(value)) return undefined;
  const text = readText({ main: value }, 'main')!;
  return looksLikeText(text) && !knownCode(text) ? text : undefined;
}

/**
 * Reads one key: an `OwnKey`, its code alone, its text alone, or a gap, which has only a width. The caller says where
 * an error is.
 */
export function readKey(value: unknown, casing: Casing): ReadKey {
  if (value === ' ') return readKey('Space', casing);
  const bareText = bareTextOf(value);
  if (bareText) return { ...readBareKey(bareText, casing.textLang), names: [] };

  const key = typeof value === 'string' ? { code: value } : value;
  if (!isObject(key)) refuse(`a key must be an object with a "code", not ${quote(value)}.`);
  refuseMisspeltFields(key, FIELDS);
  const width = readSize(key, 'width');
  if (width && Object.keys(key).length === 1) return { place: { code: '', width }, names: [] };

  const code = readCode(key);
  const label = readText(key, 'label');
  const texts = LEVELS.map((level) => readText(key, level));
  const actionWidth = lookUp(ACTION_KEYS, code);
  return {
    place: {
      code,
      // Enter never types its `main`, but it may be known by it.
      label: label ?? ((actionWidth && texts[0]?.trim()) || undefined),
      width: width ?? actionWidth ?? (code === 'Space' ? SPACE_WIDTH : 1),
      height: readSize(key, 'height'),
    },
    levels: actionWidth ? undefined : levelsOf(code, label, texts, casing),
    names: LEVELS.map((level) => readText(key, `${level}Name`)),
  };
}
