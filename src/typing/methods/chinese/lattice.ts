// All the ways to divide keys into syllables.

/** A way to read some of the typed keys as one syllable. */
export interface Piece {
  /** Where its keys end, and the next piece starts. */
  end: number;
  /** 1 for each of `SYLLABLES` that it can stand for. */
  fits: Uint8Array;
  /** Added to a word's cost, if the keys don't spell the syllable in full. */
  penalty: number;
  /** Its keys are only the start of a syllable. */
  isPartial?: boolean;
  /** From 1 to 5, if one was typed. */
  tone?: number;
}

/** The pieces that start at each key. */
export type Lattice = readonly (readonly Piece[])[];

/** For a key that is in no syllable. Dearer than any word. */
export const STRAY_KEY_COST = 60;

/** For each position, the least penalty with which the keys from there on can be read. */
export function penaltiesAfter(lattice: Lattice): number[] {
  const least = Array<number>(lattice.length + 1).fill(0);
  for (let start = lattice.length - 1; start >= 0; start--) {
    const penalties = lattice[start]!.map(({ end, penalty }) => penalty + least[end]!);
    least[start] = Math.min(STRAY_KEY_COST + least[start + 1]!, ...penalties);
  }
  return least;
}

/**
 * Drops each piece that is only in readings whose penalty is more than `slack` above the least.
 * `after` is what `penaltiesAfter` gives for the lattice.
 */
export function pruned(lattice: Lattice, after: readonly number[], slack: number): Lattice {
  const before = Array.from(after, (_, position) => position * STRAY_KEY_COST);
  const limit = after[0]! + slack;
  for (const [start, pieces] of lattice.entries()) {
    before[start + 1] = Math.min(before[start + 1]!, before[start]! + STRAY_KEY_COST);
    for (const { end, penalty } of pieces) before[end] = Math.min(before[end]!, before[start]! + penalty);
  }
  return lattice.map((pieces, start) =>
    pieces.filter(({ end, penalty }) => before[start]! + penalty + after[end]! <= limit),
  );
}
