import { SYLLABLES } from './generated/syllables.js';
import type { Piece } from './lattice.js';

/** The `fits` of a piece, by the keys that it is typed with. */
export function indexSyllables(keysOf: (syllable: string) => string[]): Map<string, Piece['fits']> {
  const index = new Map<string, Uint8Array>();
  for (const [id, syllable] of SYLLABLES.entries()) {
    for (const keys of keysOf(syllable)) {
      if (!index.has(keys)) index.set(keys, new Uint8Array(SYLLABLES.length));
      index.get(keys)![id] = 1;
    }
  }
  return index;
}

/** The hums `m`, `n`, `ng` and `hm` have none. Taken for whole syllables, they would crowd out words' initials. */
export const hasVowel = (syllable: string): boolean => /[aeiouv]/.test(syllable);

/** `h`, `ha` and `hao` for `hao`. */
export const startsOf = (keys: string): string[] => Array.from(keys, (_, index) => keys.slice(0, index + 1));
