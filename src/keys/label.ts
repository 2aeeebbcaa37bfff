import { type Chord, type Hold, type Modifier, modifiersOf, onPlatform } from './chord.js';
import { capitalize, foldCase } from './names.js';
import type { Platform } from './platform.js';

/** With a capital, unless that is another key: ß is not SS. */
export function labelOf(key: string): string {
  const label = capitalize(key);
  return foldCase(label) === foldCase(key) ? label : key;
}

export const neededModifiers = (chord: Chord, platform: Platform): [Modifier, Hold][] =>
  modifiersOf(onPlatform(chord, platform)).filter(([, hold]) => hold !== 'optional');
