// What the author of an unknown key name may have meant. A far-fetched guess is worse than none.
import { CODES_BY_WORD, KEYS_BY_WORD, MODIFIERS_BY_WORD, keyFor } from './names.js';
import { didYouMean, nearestWord } from './suggest.js';

/** Names from other libraries and from keycaps, which no count of edits would find. */
const FOREIGN_NAMES: [pattern: RegExp, ours: string][] = [
  [/^win(dows|key)$/, 'win'],
  [/^(cmdorctrl|commandorcontrol|controlormeta|primary)$/, 'mod'],
  [/^strg$/, 'ctrl'],
  [/^pr(in|n)?tscr?n?$/, 'printscreen'],
  [/^(?:num|kp)(\d|add|subtract|multiply|divide|decimal|enter)$/, 'numpad$1'],
];

const isKnown = (word: string): boolean => MODIFIERS_BY_WORD.has(word) || keyFor(word) !== undefined;

/** The word with a neighbour, as in `Print Screen` and `Down Arrow`. */
function joinedWithNeighbours(word: string, shortcut: string): string[] {
  const words = shortcut.toLowerCase().split(/[\s+,]+/);
  const index = words.indexOf(word);
  const neighbours = [words[index - 1], words[index + 1]].filter((neighbour) => neighbour !== undefined);
  return neighbours.filter(({ length }) => length > 1).flatMap((neighbour) => [neighbour + word, word + neighbour]);
}

/** The word with its two halves the other way round, as in `DownArrow`, wherever they may meet. */
function withHalvesSwapped(word: string): string[] {
  const swapped: string[] = [];
  for (let cut = 2; cut <= word.length - 2; cut++) swapped.push(word.slice(cut) + word.slice(0, cut));
  return swapped;
}

function respelt(word: string, shortcut: string): string | undefined {
  const letters = word.replace(/[-_[\]]/g, '');
  const foreign = FOREIGN_NAMES.find(([pattern]) => pattern.test(letters));
  if (foreign) return letters.replace(...foreign);
  return [letters, ...joinedWithNeighbours(word, shortcut), ...withHalvesSwapped(letters)].find(isKnown);
}

function slipsAllowedIn({ length }: string): number {
  if (length < 3) return 0;
  return length < 8 ? 1 : 2;
}

function corrected(word: string, aliases: string[]): string | undefined {
  // In `Ctlr-S` the slip is before the dash.
  const name = word.replace(/\b-.*|[[\]]/g, '');
  const known = [...MODIFIERS_BY_WORD.keys(), ...aliases, ...KEYS_BY_WORD.keys(), ...CODES_BY_WORD.keys()];
  return nearestWord(name, known, slipsAllowedIn(name));
}

/** ` Did you mean "ctrl"?` for an unknown word of a shortcut, or nothing when no name is near. */
export function keySuggestion(written: string, shortcut: string, aliases: string[]): string {
  const word = written.toLowerCase();
  const name = respelt(word, shortcut) ?? corrected(word, aliases);
  const isPosition = word.startsWith('[') && isKnown(`[${name}]`);
  return didYouMean(isPosition ? `[${name}]` : name);
}
