// Reads shortcuts as nearly all are written: `mod+shift+s`, `g i`, `/, ?`. Other notations are `shortcut-reader.ts`'s.
import type { Chord, Sequence } from './chord.js';
import { MODIFIERS_BY_WORD, keyFor } from './names.js';

/** Too short to have more steps than a shortcut may. */
const MAX_LENGTH = 64;

/**
 * Words with a plus after each, a last word or sign, and what ends the step.
 * If `-`, `+` or `,` came next it could be grammar, and `lock` could be the rest of `caps lock`.
 */
const STEP = /^(?<joined>(?:\w+\+)*)(?<last>\w+|[!-~])(?<end>$|(?: |, ?)(?![-+,]|lock))/i;

/** Each once, and sorted, so that equal chords give equal JSON. */
function modifiersNamed(words: string[]): Chord['modifiers'] | undefined {
  const modifiers: Chord['modifiers'] = {};
  for (const modifier of words.map((word) => MODIFIERS_BY_WORD.get(word.toLowerCase())).sort()) {
    if (!modifier || modifiers[modifier]) return undefined;
    modifiers[modifier] = 'either';
  }
  return modifiers;
}

/** Modifiers, and at most one key. */
function chordOf(joined: string, last: string): Chord | undefined {
  const key = MODIFIERS_BY_WORD.has(last.toLowerCase()) ? undefined : keyFor(last);
  if (key && !joined) return { modifiers: {}, keys: [key] };
  const modifierWords = key ? joined.slice(0, -1) : joined + last;
  const modifiers = modifiersNamed(modifierWords.split('+'));
  return modifiers && { modifiers, keys: key ? [key] : [] };
}

/** Undefined for anything else, be it right or wrong. */
export function readPlain(text: string): Sequence[] | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined;
  const alternatives: Sequence[] = [[]];
  let rest = text;
  for (;;) {
    const step = STEP.exec(rest);
    if (!step) return undefined;
    const { joined, last, end } = step.groups as Record<'joined' | 'last' | 'end', string>;
    const chord = chordOf(joined, last);
    if (!chord) return undefined;
    alternatives.at(-1)!.push(chord);
    if (!end) return alternatives;
    if (end !== ' ') alternatives.push([]);
    rest = rest.slice(step[0].length);
  }
}
