const LONGEST_COMPARED = 30;

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function distance(from: string, to: string): number {
  // `edits[i][j]` is the distance from the first i letters of the one to the first j of the other.
  const edits = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    const above = edits[i - 1]!;
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const byDeleting = above[j]! + 1;
      const byInserting = row[j - 1]! + 1;
      const byChanging = above[j - 1]! + (from[i - 1] === to[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const bySwapping = isSwap ? edits[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(byDeleting, byInserting, byChanging, bySwapping));
    }
    edits.push(row);
  }
  return edits[from.length]![to.length]!;
}

/** The first of the known words that take the fewest edits, unless that is more than `mostEdits` or half the word. */
export function nearestWord(unknown: string, known: Iterable<string>, mostEdits = Infinity): string | undefined {
  const word = unknown.toLowerCase().slice(0, LONGEST_COMPARED);
  let nearest: string | undefined;
  let allowed = Math.min(Math.floor(word.length / 2), mostEdits);
  for (const candidate of known) {
    if (Math.abs(word.length - candidate.length) > allowed) continue;
    const edits = distance(word, candidate.toLowerCase());
    if (edits > allowed) continue;
    nearest = candidate;
    allowed = edits - 1;
  }
  return nearest;
}

/** ` Did you mean "ctrl"?`, to follow an error's cause. Empty with no word. */
export const didYouMean = (word: string | undefined): string => (word ? ` Did you mean "${word}"?` : '');

export const suggestion = (unknown: string, known: Iterable<string>, mostEdits?: number): string =>
  didYouMean(nearestWord(unknown, known, mostEdits));
