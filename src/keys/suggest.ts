/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function distance(from: string, to: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= from.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const change = at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, change, swapped ? at(i - 2, j - 2) + 1 : Infinity);
    }
  }
  return at(from.length, to.length);
}

const LONGEST_COMPARED = 30;

/** ` Did you mean "ctrl"?`, or nothing when no known word is near. */
export function suggestion(unknown: string, known: Iterable<string>, mostEdits = Infinity): string {
  const word = unknown.toLowerCase().slice(0, LONGEST_COMPARED);
  let hint = '';
  let nearest = Math.min(word.length / 2, mostEdits) + 0.5;
  for (const candidate of known) {
    const edits = distance(word, candidate.toLowerCase());
    if (edits < nearest) [nearest, hint] = [edits, ` Did you mean "${candidate}"?`];
  }
  return hint;
}
