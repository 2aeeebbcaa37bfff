// Reading the values in a user's own layout.
import { editDistance } from '../keys/edit-distance.js';
import { refuse } from '../keys/error.js';
import { isObject } from '../keys/json-file.js';
import { suggestion } from '../keys/suggest.js';
import { ONE_LETTER, unicodeCapitalOf } from './casing.js';

const LONGEST_TEXT = 200;

/** A value for an error message: short, whatever its size. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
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

/** What Shift types where a file does not say. This rule is part of the format, so Georgian letters get capitals too. */
export const impliedShiftOf = (text: string, lang: string): string =>
  ONE_LETTER.test(text) ? unicodeCapitalOf(text, lang) : text;
