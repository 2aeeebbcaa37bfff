// Reads the objects of a keymap, field by field.
import { refuse, within } from '../../keys/error.js';
import { isObject } from '../../keys/json-file.js';
import { suggestion } from '../../keys/suggest.js';

export type Fields = Record<string, unknown>;
/** Returns what is to be kept of a value, or throws. */
export type FieldReader = (value: unknown) => unknown;

export const readText = (value: unknown): string =>
  typeof value === 'string' ? value : refuse('It must be a string.');

export const readFlag = (value: unknown): boolean =>
  typeof value === 'boolean' ? value : refuse('It must be true or false.');

export const readObject = (value: unknown): Fields => (isObject(value) ? value : refuse('It must be an object.'));

export const foldName = (name: string): string => name.trim().toLowerCase();

function refuseNearMiss(written: string, known: string[]): void {
  const withSameInitial = known.filter((name) => name[0] === written[0]?.toLowerCase());
  const hint = suggestion(written, withSameInitial, 1);
  if (hint) refuse(`Unknown field "${written}".${hint}`);
}

/** Names are taken in any letter case. A near miss is a mistake; any other field is the author's own, and is kept. */
export function readFields(source: unknown, readers: Record<string, FieldReader>): Fields {
  const known = Object.keys(readers);
  const fields = new Map<string, unknown>();
  for (const [written, value] of Object.entries(readObject(source))) {
    if (value === undefined) continue;
    const name = known.find((field) => foldName(field) === foldName(written));
    if (name) {
      const checked = within(`"${name}"`, () => readers[name]!(value));
      fields.set(name, checked);
    } else {
      refuseNearMiss(written, known);
      fields.set(written, value);
    }
  }
  return Object.fromEntries(fields);
}
