// The one spelling of a shortcut, however it was written: for event names, storage and comparison.
import { type Chord, type Hold, type Sequence, modifiersOf, onPlatform } from './chord.js';
import { bareKey } from './names.js';
import type { Platform } from './platform.js';
import { wordFor } from './punctuation.js';

export function withHold(name: string, hold: Hold): string {
  if (hold === 'either') return name;
  return hold === 'optional' ? `${name}?` : `${hold}-${name}`;
}

/** Among other keys, these three would be read as part of the grammar. */
export const unambiguous = (key: string): string => (/^[+,-]$/.test(key) ? wordFor(key) : key);

export const isOneKey = (alternatives: Sequence[]): boolean =>
  alternatives.flat().length === 1 && alternatives[0]![0]!.keys.length < 2;

function spellChord(chord: Chord, joiner: string, spellKey: (key: string) => string = String): string {
  const modifiers = modifiersOf(chord).map(([modifier, hold]) => withHold(modifier, hold));
  return [...modifiers, ...chord.keys.map((key) => bareKey(spellKey(key)).toLowerCase())].join(joiner);
}

/** Text that parses back to the same alternatives: `mod+shift+s, g i`. */
export function spell(alternatives: Sequence[]): string {
  const spellKey = isOneKey(alternatives) ? String : unambiguous;
  return alternatives.map((steps) => steps.map((chord) => spellChord(chord, '+', spellKey)).join(' ')).join(', ');
}

/** What follows the colon in `keydown:mod+/` and `keydown:g_i`. */
export const eventName = (steps: Sequence): string => steps.map((chord) => spellChord(chord, '+')).join('_');

/** The same for syntaxes that can't hold punctuation: `mod-slash`. */
export const dashedEventName = (steps: Sequence): string =>
  steps.map((chord) => spellChord(chord, '-', wordFor)).join('_');

/** Equal for two sequences that are the same presses on a platform. */
export const identityOf = (steps: Sequence, platform: Platform): string =>
  spell([steps.map((chord) => onPlatform(chord, platform))]);
