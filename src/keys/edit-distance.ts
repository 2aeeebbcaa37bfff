/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
export function editDistance(from: string, to: string): number {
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
