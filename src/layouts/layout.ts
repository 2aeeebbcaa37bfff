import type { Rule } from './rule.js';

export type Shape = 'ansi' | 'iso' | 'jis' | 'abnt' | 'ortho';

/** The modifiers that choose what a key types. One that is left out is off. */
export interface Level {
  shift?: boolean;
  altGr?: boolean;
  capsLock?: boolean;
  numLock?: boolean;
}

/** What a key types. A dead key's text is its accent, one character, as its cap shows it. */
export interface Output {
  text: string;
  dead: boolean;
}

/**
 * A key's levels: plain, Shift, AltGr, Shift+AltGr. A key with one or two repeats them, and `''` types nothing.
 * Caps Lock swaps a letter with its capital; a key on which it does anything else has four more levels for it.
 */
export type KeyLevels = readonly (string | { dead: string })[];

/** A key in a row. Sizes are in key units; a key whose width is `'rest'` fills its row. */
export interface RowKey {
  /** Empty for a gap. */
  code: string;
  width?: number | 'rest';
  height?: number;
  label?: string;
  /** A user wrote it as its text alone, which is then all that its cap shows. */
  isBare?: boolean;
}

/** Where a language's phone differs from what its keys would give. */
export interface PhoneLayout {
  /** Each row's letters, separated by spaces. A letter brings its key's Shift level along. */
  rows?: readonly string[];
  /** The comma and the full stop. */
  punctuation?: string;
  /** What the symbol pages start with, digits included. */
  symbols?: string;
  /** The label of the cap that turns back to the letters. */
  abc?: string;
  /** Entries separated by spaces: a character, then what a long press on it offers in place of the usual. */
  variants?: string;
}

export interface Layout {
  /** A language tag, an `xkb:` name, or the URL of a user's own layout. */
  id: string;
  /** A language tag; empty where the language is unknown. */
  lang: string;
  name: string;
  shape: Shape;
  hasAltGr: boolean;
  /** What that key has printed on it, if not AltGr. */
  altGrLabel?: string;
  /** The name of its input method. */
  method?: string;
  /** That method's pending text and candidates show on the board. */
  hasCandidates?: boolean;
  /** The code of the key that steps through that method's scripts, and then to Latin. */
  modeKey?: string;
  /** By `KeyboardEvent.code`. Space and the number pad are listed only where they are unusual. */
  keys: Readonly<Record<string, KeyLevels>>;
  /**
   * For each accent, or chain of accents, what the next character becomes. Only what Unicode composition does not
   * give is listed; the entry for `''` holds the combining marks to compose with.
   */
  accents?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Two dead keys that do not combine type both accents. Without this, the second one waits in its turn. */
  typesBothAccents?: boolean;
  phone?: PhoneLayout;
  /** A user's own rows, drawn in place of a shape. */
  rows?: readonly (readonly RowKey[])[];
  /** A user's own rules, for the input method `rules`. */
  rules?: readonly Rule[];
  /** A user's own names for each key's levels. */
  names?: Readonly<Record<string, readonly (string | undefined)[]>>;
}

/** Names by character, or by code for a key that types none. */
export type NameTable = Readonly<Record<string, string>>;

/** A language's usual layout with its names: one download. */
export interface Language {
  layout: Layout;
  names: NameTable;
  /** English names for those of the layout's characters that have none in the language. */
  englishNames: NameTable;
}

const FIXED_KEYS: Record<string, KeyLevels> = {
  Space: [' '],
  NumpadAdd: ['+'],
  NumpadSubtract: ['-'],
  NumpadMultiply: ['*'],
  NumpadDivide: ['/'],
  NumpadDecimal: ['.', ''],
};

/** What Numpad0 to Numpad9 do with Num Lock off. */
const NUMPAD_MOVES = 'Insert End ArrowDown PageDown ArrowLeft Clear ArrowRight Home ArrowUp PageUp'.split(' ');

/** A table's own entry: `constructor` is as unknown as any other name. */
export function lookUp<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

function numpadMove(code: string): string | undefined {
  if (code === 'NumpadDecimal') return 'Delete';
  return /^Numpad\d$/.test(code) ? NUMPAD_MOVES[Number(code.at(-1))] : undefined;
}

/** Turkish and Azeri pair i with İ. */
export const isCapitalOf = (small: string, capital: unknown): boolean =>
  small.toUpperCase() === capital || (small === 'i' && capital === 'İ');

/** Which of a key's levels is in force. */
export function levelIndex(layout: Layout, levels: KeyLevels, { shift, altGr, capsLock }: Level): number {
  const hasCapsLevels = levels.length > 4;
  let unshifted = altGr && layout.hasAltGr && levels.length > 2 ? 2 : 0;
  if (capsLock && hasCapsLevels) unshifted += 4;
  const small = levels[unshifted];
  const isLetter = typeof small === 'string' && isCapitalOf(small, levels[unshifted + 1]);
  const isShifted = capsLock && isLetter && !hasCapsLevels ? !shift : shift;
  return (isShifted ? unshifted + 1 : unshifted) % levels.length;
}

/** What a key types, or `undefined` if it types nothing. Enter and Tab are not text. */
export function outputOf(layout: Layout, code: string, level: Level = {}): Output | undefined {
  const moves = numpadMove(code);
  if (moves && !level.numLock) return undefined;
  const levels = lookUp(layout.keys, code) ?? lookUp(FIXED_KEYS, code) ?? [moves ? code.slice(-1) : '', ''];
  const typed = levels[levelIndex(layout, levels, level)];
  if (!typed) return undefined;
  return typeof typed === 'string' ? { text: typed, dead: false } : { text: typed.dead, dead: true };
}

/** Whether Caps Lock changes a layout's letters. */
export function hasCapitals(layout: Layout): boolean {
  return /\p{Lu}/u.test(outputOf(layout, 'KeyF', { capsLock: true })?.text ?? '');
}

/** The `KeyboardEvent.key` of a press. */
export function keyOf(layout: Layout, code: string, level: Level = {}): string {
  const output = outputOf(layout, code, level);
  if (output) return output.dead ? 'Dead' : output.text;
  if (code === 'AltRight' && layout.hasAltGr) return 'AltGraph';
  if (code === 'Lang1') return 'HangulMode';
  const move = numpadMove(code);
  if (move) return move;
  const isBlank = !code || lookUp(layout.keys, code) || /^(Key|Digit|Intl)/.test(code);
  if (isBlank) return 'Unidentified';
  const withoutLocation = /^(?:Shift|Control|Alt|Meta)|Enter$/.exec(code)?.[0];
  return withoutLocation ?? code;
}

/**
 * What an accent and the next key's text make together, or `undefined` if they do not combine.
 * After a chain of dead keys, `accent` is their texts joined in the order pressed.
 */
export function composeDead(layout: Layout, accent: string, text: string): string | undefined {
  const table = lookUp(layout.accents, accent);
  if (!table || !text) return undefined;
  const composed = (text + table['']).normalize();
  return lookUp(table, text) ?? (table[''] && [...composed].length === 1 ? composed : undefined);
}

/** Whether the dead key `next` waits along with `accent`, as ´ and ^ do for ấ. Ask this before `composeDead`. */
export function chainsDead(layout: Layout, accent: string, next: string): boolean {
  return !!lookUp(layout.accents, accent + next);
}
