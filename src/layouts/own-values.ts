// Reading the values in a user's own layout.
import { editDistance } from '../keys/edit-distance.js';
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

/** This rule is part of the format: a wider one would refuse stored files. */
function isSlipFor(given: string, field: string): boolean {
  const word = given.toLowerCase();
  const mayBeNear = word[0] === field[0] && Math.abs(given.length - field.length) <= 2;
  return mayBeNear && editDistance(word, field.toLowerCase()) <= word.length / 2;
}

/** Fields of the user's own are left alone, but a slip such as `shift` or `mian` would lose a character in silence. */
export function refuseMisspeltFields(owner: object, fields: string[]): void {
  for (const given of Object.keys(owner).filter((name) => !fields.includes(name))) {
    const meant = fields.filter((field) => !(field in owner) && isSlipFor(given, field));
    if (meant.length) refuse(`unknown field ${quote(given)}.${suggestion(given, meant)}`);
  }
}

/** Only a single letter has a capital, however many marks it has: ß has none, and a word is left as it is. */
export function capitalOf(text: string, lang: string): string {
  const capital = text.toLocaleUpperCase(casingOf(lang));
  return ONE_LETTER.test(text) && ONE_LETTER.test(capital) ? capital : text;
}
