/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function distance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const isSwap = i && j && from[i] === to[j - 1] && from[i - 1] === to[j];
      const change = last[j]! + (from[i] === to[j] ? 0 : 1);
      row.push(Math.min(last[j + 1]! + 1, row[j]! + 1, change, isSwap ? beforeLast[j - 1]! + 1 : change));
    }
    [beforeLast, last] = [last, row];
  }
  return last[to.length]!;
}

const LONGEST_COMPARED = 30;

/** ` Did you mean "ctrl"?`, or nothing when no known word is near. */
export function suggestion(unknown: string, known: Iterable<string>, mostEdits = Infinity): string {
  const word = unknown.toLowerCase().slice(0, LONGEST_COMPARED);
  let hint = '';
  let nearest = Math.min(word.length / 2, mostEdits) + 0.5;
  for (const candidate of known) {
    if (Math.abs(word.length - candidate.length) >= nearest) continue;
    const edits = distance(word, candidate.toLowerCase());
    if (edits < nearest) [nearest, hint] = [edits, ` Did you mean "${candidate}"?`];
  }
  return hint;
}
