import { messageOf, refuse, warn, within } from '../keys/error.js';
import { fetchJson, isObject } from '../keys/json-file.js';
import { smallOf } from './casing.js';
import type { KeyLevels, Layout, RowKey } from './layout.js';
import { readKey, type Casing, type OwnKey } from './own-key.js';
import { quote, readList, readText } from './own-values.js';
import type { Rule } from './rule.js';

type OwnRows = readonly (readonly (OwnKey | string | number | { width: number })[])[];

interface OwnFile {
  version?: 1 | 2;
  name?: string;
  lang?: string;
  rows: OwnRows;
  /** From version 2. By accent, what each letter becomes; `true` leaves that to Unicode. */
  deadKeys?: Readonly<Record<string, true | Readonly<Record<string, string>>>>;
  /** From version 2. An object maps keys to text. */
  rules?: readonly Rule[] | Readonly<Record<string, string>>;
}

/** A user's own layout. A key is an object, its code alone, its text alone, or a gap with only a width. */
export type OwnLayout = OwnRows | OwnFile;

const MOST_ROWS = 20;
const MOST_KEYS_IN_ROW = 50;

function readLang(file: Record<string, unknown>): string {
  const lang = readText(file, 'lang')?.trim();
  try {
    return lang ? Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]! : '';
  } catch {
    refuse(`"lang" must be a language tag such as "ru", not ${quote(lang)}.`);
  }
}

function readRows(value: unknown, casing: Casing): Required<Pick<Layout, 'keys' | 'names' | 'rows'>> {
  const keys: Record<string, KeyLevels> = {};
  const names: Record<string, (string | undefined)[]> = {};
  const firstSeen = new Map<string, string>();

  function addKey(given: unknown, where: string): RowKey {
    const { place, levels, names: ownNames } = readKey(given, casing);
    const { code } = place;
    // Two space bars, Shift keys or bare letters are fine, but a code can type only one thing.
    const isRepeatedText = place.isBare && keys[code]?.[0] === levels?.[0];
    if (firstSeen.has(code) && !isRepeatedText && (levels || Object.hasOwn(keys, code))) {
      refuse(`this code is already used by ${firstSeen.get(code)}.`);
    }
    firstSeen.set(code, where);
    if (levels) keys[code] = levels;
    // A level that types the same as the first, or its capital, has the same name.
    const letters = (levels as string[] | undefined)?.map((text) => smallOf(text, casing.textLang));
    names[code] = ownNames.map((name, index) => name ?? (letters?.[index] === letters?.[0] ? ownNames[0] : undefined));
    return place;
  }

  const rows = readList(value, '"rows"', 'rows', MOST_ROWS).map((row, rowIndex) =>
    readList(row, `row ${rowIndex + 1}`, 'keys', MOST_KEYS_IN_ROW).map((given, keyIndex) => {
      const where = `row ${rowIndex + 1}, key ${keyIndex + 1}`;
      const code = isObject(given) && typeof given.code === 'string' ? ` (${quote(given.code)})` : '';
      return within(where + code, () => addKey(given, where));
    }),
  );
  if (!rows.flat().some(({ code }) => code)) refuse('it has no keys.');
  return { keys, names, rows };
}

function readVersion(file: Record<string, unknown>): number {
  const given = file.version ?? 1;
  const version = [1, 2].find((known) => given === known || given === String(known));
  return version ?? refuse(`this release reads versions 1 and 2, not ${quote(given)}.`);
}

/** Its rows are strings under `default`, which may be inside `layout`. */
function isOfSimpleKeyboard(file: Record<string, unknown>): boolean {
  const rows = isObject(file.layout) ? file.layout.default : file.default;
  return Array.isArray(rows) && typeof rows[0] === 'string';
}

async function readLayout(value: unknown, id: string, boardLang: string): Promise<Layout> {
  const file = isObject(value) ? value : { rows: Array.isArray(value) ? value : undefined };
  const version = readVersion(file);
  if (!file.rows && isOfSimpleKeyboard(file)) {
    refuse('it is written for simple-keyboard. See docs/migrating.md#simple-keyboard for how to turn it into ours.');
  }
  if (!file.rows) refuse('it must be a list of rows, or an object with "rows".');
  const lang = readLang(file);
  const parts = readRows(file.rows, { lang, textLang: lang || boardLang });
  const layout: Layout = {
    id,
    lang,
    name: readText(file, 'name') ?? '',
    shape: 'ansi',
    hasAltGr: Object.values(parts.keys).some((levels) => levels.length > 2),
    ...parts,
  };
  if (version === 2) return (await import('./methods/own-version-2.js')).withVersion2(layout, file);
  if (file.deadKeys || file.rules) warn('A layout\'s "deadKeys" and "rules" are ignored without "version": 2.');
  return layout;
}

/** Reads a user's own layout from an object or a URL. An error names the row and key, both counted from 1. */
export async function loadOwnLayout(source: unknown, boardLang = ''): Promise<Layout> {
  const url = typeof source === 'string' || source instanceof URL ? String(source).trim() : undefined;
  try {
    return await readLayout(url ? await fetchJson(url) : source, url ?? 'custom', boardLang);
  } catch (cause) {
    // A `data:` URL can be as long as the layout.
    refuse(`Could not read the layout${url ? ` ${url.slice(0, 200)}` : ''}: ${messageOf(cause)}`);
  }
}
