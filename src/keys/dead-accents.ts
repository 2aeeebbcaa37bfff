// Which accent a dead key has. Outside a field no event says so, and it has to be told from the key's position.
import { tableOf } from './names.js';
import type { Platform } from './platform.js';
import { ALT, ALTGR, SHIFT, type Stroke } from './stroke.js';

/** What a key types with no modifier. */
export type Clue = [code: string, key: string];

export interface Evidence {
  /** The browser's map of the layout in force. Empty where it has none. */
  mapped: Clue[];
  /** Oldest first. The layout may have been switched since. */
  pressed: Clue[];
  languages: readonly string[];
}

/** Each level lists `code:accents`, for Linux and Windows together: it is only asked about a key that is dead. */
type Row = [languages: string, marks: string, plain: string, shift: string, altGr?: string];

/** A row's `marks` are what these keys type, with `•` for one that is dead, and a space for one that varies. */
const TELLING_CODES = ['KeyQ', 'KeyY', 'Minus', 'Semicolon', 'Quote', 'Slash'];

/** Where nothing tells layouts apart, the earlier goes first. */
const LAYOUTS: Row[] = [
  ['en nl pl', 'qy-; /', "Backquote:` Quote:'´", 'Backquote:~ Digit6:^ Quote:"¨ Digit2:"¨ Backslash:~'],
  ['de', 'qzßöä-', 'Backquote:^ Equal:´', 'Equal:`', 'BracketLeft:¨ Quote:^'],
  ['fr', 'ay)mù!', 'BracketLeft:^', 'BracketLeft:¨', 'Digit2:~ Digit7:` BracketLeft:¨ Quote:^ Backslash:`'],
  ['fr nl', 'ay)mù=', 'BracketLeft:^ Backslash:`', 'BracketLeft:¨', 'Semicolon:´ Quote:´ Backslash:` Slash:~'],
  ['es ca', "qy'ñ•-", 'BracketLeft:` Quote:´', 'BracketLeft:^ Quote:¨', 'Digit4:~ Semicolon:~'],
  ['es', "qy'ñ{-", 'BracketLeft:´', 'BracketLeft:¨', 'BracketLeft:¨ Quote:^ Backslash:`'],
  ['pt', 'qy-ç•;', 'BracketLeft:´ Quote:~', 'BracketLeft:` Quote:^ Digit6:¨'],
  ['pt', "qy'çº-", 'BracketRight:´ Backslash:~', 'BracketRight:` Backslash:^', 'BracketLeft:¨ BracketRight:~'],
  ['sv fi da nb nn no', 'qy+  -', 'Equal:´ BracketRight:¨', 'Equal:` BracketRight:^', 'Equal:´ BracketRight:~'],
  ['de fr it', "qz'  -", 'Equal:^ BracketRight:¨', 'Equal:`', 'Minus:´ Equal:~'],
  ['fr', 'qy-;•é', 'BracketLeft:^ Quote:`', 'BracketLeft:^ BracketRight:¨ Quote:`', 'Slash:´'],
  ['fr', 'qy-;èé', 'BracketLeft:^', 'BracketLeft:¨', 'BracketLeft:` BracketRight:~ Slash:´'],
  ['nl', 'qy/+•-', 'BracketLeft:¨ Quote:´', 'Equal:~ BracketLeft:^ Quote:`'],
  ['cs sk', 'q = §-', 'Equal:´ Backslash:¨', 'Equal:ˇ Backquote:°'],
  ['is', 'qyöæ•þ', 'Quote:´', 'Backquote:¨ Quote:´', 'Quote:^ Backslash:`'],
  ['tr', 'qy*şi.', '', 'Digit3:^', 'BracketLeft:¨ BracketRight:~ Semicolon:´ Backslash:`'],
  ['el', ";υ- '/", 'Semicolon:´', 'Semicolon:¨'],
];

/** Most layouts of macOS share these. */
const UNDER_OPTION = 'Backquote:` KeyE:´ KeyI:^ KeyN:~ KeyU:¨';

const accentsAt = (code: string, level = ''): string => tableOf(level).get(code.toLowerCase()) ?? '';

function accentsIn([, , plain, shift, altGr]: Row, { code, modifiers }: Stroke): string {
  const levels: Partial<Record<number, string>> = { 0: plain, [SHIFT]: shift, [ALTGR]: altGr };
  return accentsAt(code, levels[modifiers]);
}

function fits([, marks]: Row, [code, key]: Clue): boolean {
  const mark = marks[TELLING_CODES.indexOf(code)] ?? ' ';
  // A map gives a dead key's accent, in a form that differs between systems.
  if (mark === '•') return /['"`´^~¨\p{M}]/u.test(key);
  return mark === ' ' || mark === key;
}

/** The newest press counts most, and one that fits none of those left is taken to be from another layout. */
function narrowed(rows: Row[], pressed: Clue[]): Row[] {
  return pressed.reduceRight((left, clue) => {
    const fitting = left.filter((row) => fits(row, clue));
    return fitting.length ? fitting : left;
  }, rows);
}

function byLanguage(rows: Row[], languages: readonly string[]): Row[] {
  const rowsFor = (tag: string): Row[] => rows.filter(([spoken]) => spoken.split(' ').includes(tag.split('-')[0]!));
  return [...languages.flatMap(rowsFor), ...rows];
}

/** The accents that a dead key may have, the likeliest first. */
export function accentsOf(stroke: Stroke, platform: Platform, { mapped, pressed, languages }: Evidence): string[] {
  if (platform === 'mac' && stroke.modifiers === ALT) return [...accentsAt(stroke.code, UNDER_OPTION)];
  const possible = LAYOUTS.filter((row) => accentsIn(row, stroke) && mapped.every((clue) => fits(row, clue)));
  const likely = byLanguage(narrowed(possible, pressed), languages);
  return [...new Set(likely.flatMap((row) => [...accentsIn(row, stroke)]))];
}
