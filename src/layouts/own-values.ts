// Reading the values in a user's own layout.
import { refuse } from '../keys/error.js';
import { isObject } from '../keys/json-file.js';
import { suggestion } from '../keys/suggest.js';
import { casingOf } from './casing.js';

const LONGEST_TEXT = 200;
export const ONE_LETTER = /^\p{L}\p{M}*$/u;

/** A value for an error message: short, whatever its size. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  return Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : String(value);
}

export function readText(owner: Record<string, unknown>, field: string): string | undefined {
  const value = owner[field] ?? undefined;
  if (typeof value === 'number') return String(value);
  if (value !== undefined && typeof value !== 'string') refuse(`"${field}" must be text, not ${quote(value)}.`);
  if (value && value.length > LONGEST_TEXT) refuse(`"${field}" is longer than ${LONGEST_TEXT} characters.`);
  return value;
}

export function readList(value: unknown, what: string, items: string, most: number): unknown[] {
  if (!Array.isArray(value)) refuse(`${what} must be a list of ${items}, not ${quote(value)}.`);
  if (value.length > most) refuse(`${what} has ${value.length} ${items}; the most is ${most}.`);
  return Array.from(value as unknown[]);
}

/** Fields of the user's own are left alone, but a slip such as `shift` or `mian` would lose a character in silence. */
export function refuseMisspeltFields(owner: object, fields: string[]): void {
  for (const given of Object.keys(owner).filter((name) => !fields.includes(name))) {
    const looksAlike = (field: string): boolean =>
      field[0] === given[0]?.toLowerCase() && Math.abs(field.length - given.length) <= 2;
    const hint = suggestion(
      given,
      fields.filter((field) => !(field in owner) && looksAlike(field)),
    );
    if (hint) refuse(`unknown field ${quote(given)}.${hint}`);
  }
}

/** Only a single letter has a capital, however many marks it has: ß has none, and a word is left as it is. */
export function capitalOf(text: string, lang: string): string {
  const capital = text.toLocaleUpperCase(casingOf(lang));
  return ONE_LETTER.test(text) && ONE_LETTER.test(capital) ? capital : text;
}
