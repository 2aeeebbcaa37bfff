import { editDistance } from './edit-distance.js';

const LONGEST_COMPARED = 30;

/** The first of the known words that take the fewest edits, unless that is more than `mostEdits` or half the word. */
export function nearestWord(unknown: string, known: Iterable<string>, mostEdits = Infinity): string | undefined {
  const word = unknown.toLowerCase().slice(0, LONGEST_COMPARED);
  let nearest: string | undefined;
  let allowed = Math.min(Math.floor(word.length / 2), mostEdits);
  for (const candidate of known) {
    if (Math.abs(word.length - candidate.length) > allowed) continue;
    const edits = editDistance(word, candidate.toLowerCase());
    if (edits > allowed) continue;
    nearest = candidate;
    allowed = edits - 1;
  }
  return nearest;
}

/** ` Did you mean "ctrl"?`, to follow an error's cause. Empty with no word. */
export const didYouMean = (word: string | undefined): string => (word ? ` Did you mean "${word}"?` : '');

export const suggestion = (unknown: string, known: Iterable<string>): string => didYouMean(nearestWord(unknown, known));
