// Reads the objects of a keymap, field by field.
import { editDistance } from '../../keys/edit-distance.js';
import { refuse, within } from '../../keys/error.js';
import { isObject } from '../../keys/json-file.js';

export type Fields = Record<string, unknown>;
/** Returns what is to be kept of a value, or throws. */
export type FieldReader = (value: unknown) => unknown;

export const readText = (value: unknown): string =>
  typeof value === 'string' ? value : refuse('It must be a string.');

export const readFlag = (value: unknown): boolean =>
  typeof value === 'boolean' ? value : refuse('It must be true or false.');

export const readObject = (value: unknown): Fields => (isObject(value) ? value : refuse('It must be an object.'));

export const foldName = (name: string): string => name.trim().toLowerCase();

/** The same initial, and one edit away. This rule is part of the format: a wider one would refuse stored files. */
function isNearMiss(written: string, name: string): boolean {
  const word = written.toLowerCase();
  const mayBeNear = word[0] === name[0] && Math.abs(word.length - name.length) <= 1;
  return mayBeNear && editDistance(word, name.toLowerCase()) <= 1;
}

function refuseNearMiss(written: string, known: string[]): void {
  const meant = known.find((name) => isNearMiss(written, name));
  if (meant) refuse(`Unknown field "${written}". Did you mean "${meant}"?`);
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
