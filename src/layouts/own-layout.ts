import { messageOf, refuse, within } from '../keys/error.js';
import { fetchJson, isObject } from '../keys/json-file.js';
import type { KeyLevels, Layout, RowKey } from './layout.js';
import { quote, readKey, readText, type OwnKey } from './own-key.js';

type OwnRows = readonly (readonly (OwnKey | string | { width: number })[])[];

/** A user's own layout. A key is an object, its code alone, or a gap with only a width. */
export type OwnLayout = OwnRows | { version?: 1; name?: string; lang?: string; rows: OwnRows };

const MOST_ROWS = 20;
const MOST_KEYS_IN_ROW = 50;

function readList(value: unknown, what: string, items: string, most: number): unknown[] {
  if (!Array.isArray(value)) refuse(`${what} must be a list of ${items}, not ${quote(value)}.`);
  if (value.length > most) refuse(`${what} has ${value.length} ${items}; the most is ${most}.`);
  return Array.from(value as unknown[]);
}

function readLang(file: Record<string, unknown>): string {
  const lang = readText(file, 'lang')?.trim();
  try {
    return lang ? Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]! : '';
  } catch {
    refuse(`"lang" must be a language tag such as "ru", not ${quote(lang)}.`);
  }
}

function readRows(value: unknown): Required<Pick<Layout, 'keys' | 'names' | 'rows'>> {
  const keys: Record<string, KeyLevels> = {};
  const names: Record<string, (string | undefined)[]> = {};
  const firstSeen = new Map<string, string>();

  function addKey(given: unknown, where: string): RowKey {
    const { place, levels, names: ownNames } = readKey(given);
    const { code } = place;
    // Two space bars or Shift keys are fine, but a code can type only one thing.
    if (firstSeen.has(code) && (levels || Object.hasOwn(keys, code))) {
      refuse(`this code is already used by ${firstSeen.get(code)}.`);
    }
    firstSeen.set(code, where);
    if (levels) keys[code] = levels;
    // A level that types the same as the first, or its capital, has the same name.
    const letters = (levels as string[] | undefined)?.map((text) => text.toLowerCase());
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

function readLayout(value: unknown, id: string): Layout {
  const file = Array.isArray(value) ? { rows: value } : value;
  if (!isObject(file) || !file.rows) refuse('it must be a list of rows, or an object with "rows".');
  const version = file.version ?? 1;
  if (version !== 1 && version !== '1') refuse(`this release reads version 1, not ${quote(version)}.`);
  const parts = readRows(file.rows);
  return {
    id,
    lang: readLang(file),
    name: readText(file, 'name') ?? '',
    shape: 'ansi',
    hasAltGr: Object.values(parts.keys).some((levels) => levels.length > 2),
    ...parts,
  };
}

/** Reads a user's own layout from an object or a URL. An error names the row and key, both counted from 1. */
export async function loadOwnLayout(source: unknown): Promise<Layout> {
  const url = typeof source === 'string' || source instanceof URL ? String(source).trim() : undefined;
  try {
    return readLayout(url ? await fetchJson(url) : source, url ?? 'custom');
  } catch (cause) {
    // A `data:` URL can be as long as the layout.
    refuse(`Could not read the layout${url ? ` ${url.slice(0, 200)}` : ''}: ${messageOf(cause)}`);
  }
}
