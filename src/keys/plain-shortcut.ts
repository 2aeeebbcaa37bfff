// Reads shortcuts as nearly all are written: `mod+shift+s`, `g i`, `/, ?`. Other notations are `shortcut-reader.ts`'s.
import type { Chord, Sequence } from './chord.js';
import { MODIFIERS_BY_WORD, keyFor } from './names.js';

/** Too short to have more steps than a shortcut may. */
const MAX_LENGTH = 64;

/**
 * Words with a plus after each, a last word or sign, and what ends the step.
 * If `-`, `+` or `,` came next it could be grammar, and `lock` could be the rest of `caps lock`.
 */
const STEP = /^((?:\w+\+)*)(\w+|[!-~])($|(?: |, ?)(?![-+,]|lock))/i;

/** Modifiers, each once, and at most one key. */
function chordOf(joined: string, last: string): Chord | undefined {
  const words = joined.split('+').slice(0, -1);
  const chord: Chord = { modifiers: {}, keys: [] };
  const key = keyFor(last);
  if (key && !MODIFIERS_BY_WORD.has(last.toLowerCase())) chord.keys.push(key);
  else words.push(last);

  // Sorted, so that equal chords give equal JSON.
  for (const modifier of words.map((word) => MODIFIERS_BY_WORD.get(word.toLowerCase())).sort()) {
    if (!modifier || chord.modifiers[modifier]) return undefined;
    chord.modifiers[modifier] = 'either';
  }
  return chord;
}

/** Undefined for anything else, be it right or wrong. */
export function readPlain(text: string): Sequence[] | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined;
  const alternatives: Sequence[] = [[]];
  let rest = text;
  for (;;) {
    const [step = '', joined = '', last, end] = STEP.exec(rest) ?? [];
    const chord = last && chordOf(joined, last);
    if (!chord) return undefined;
    alternatives.at(-1)!.push(chord);
    if (!end) return alternatives;
    if (end !== ' ') alternatives.push([]);
    rest = rest.slice(step.length);
  }
}
