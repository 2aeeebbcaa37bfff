import { forEachInSlices } from '../conversion/slices.js';
import { SYLLABLES } from './generated/syllables.js';
import type { Lattice, Piece } from './lattice.js';
import { type Entry, type WordList, charactersOf, entriesOf } from './word-list.js';

/**
 * `pieces` has one for each character, and is only valid during the call. Words of one sound come cheapest first, and
 * the answer says whether to go on to the next of them.
 */
type WordVisitor = (text: string, cost: number, pieces: readonly Piece[]) => boolean;

interface Search {
  lattice: Lattice;
  visit: WordVisitor;
  pieces: Piece[];
  /** A partial piece only leads to the nodes before this one. */
  partialLimit: number;
}

const SYLLABLE_IDS = new Map(SYLLABLES.map((syllable, id) => [syllable, id]));
const ROOT = 0;
const NONE = -1;

/** Words in a tree of their syllables. Nodes and words are indexes into arrays: objects would take twice the memory. */
export class Lexicon {
  readonly #usualSyllables = new Map<string, string>();

  readonly #syllable = [NONE];
  readonly #firstChild = [NONE];
  readonly #nextSibling = [NONE];
  readonly #firstWord = [NONE];

  readonly #text: string[] = [];
  readonly #cost: number[] = [];
  readonly #nextWord: number[] = [];

  /** How many nodes the first list made. */
  #commonNodes: number | undefined;

  /** The lexicon may be searched meanwhile. */
  async read({ characters, words }: WordList): Promise<void> {
    const usual = this.#usualSyllables;
    await forEachInSlices(charactersOf(characters), ([character, syllable]) => usual.set(character, syllable));
    await forEachInSlices(entriesOf(words, usual), (entry) => this.#add(entry));
    this.#commonNodes ??= this.#syllable.length;
  }

  /** Visits each word that the keys from `start` can begin with. Its cost includes the penalties of its pieces. */
  search(lattice: Lattice, start: number, visit: WordVisitor): void {
    this.#descend({ lattice, visit, pieces: [], partialLimit: Infinity }, ROOT, start, 0);
  }

  /** The same, but initials stand only for common words. In a long run of them, the rare ones take most of the time. */
  searchQuickly(lattice: Lattice, start: number, visit: WordVisitor): void {
    this.#descend({ lattice, visit, pieces: [], partialLimit: this.#commonNodes ?? Infinity }, ROOT, start, 0);
  }

  #descend(search: Search, parent: number, position: number, penaltySoFar: number): void {
    const { lattice, visit, pieces } = search;
    for (const piece of lattice[position]!) {
      const { fits, end } = piece;
      const penalty = penaltySoFar + piece.penalty;
      const limit = piece.isPartial ? search.partialLimit : Infinity;
      pieces.push(piece);
      for (let node = this.#firstChild[parent]!; node !== NONE && node < limit; node = this.#nextSibling[node]!) {
        if (!fits[this.#syllable[node]!]) continue;
        for (let word = this.#firstWord[node]!; word !== NONE; word = this.#nextWord[word]!) {
          const goesOn = visit(this.#text[word]!, this.#cost[word]! + penalty, pieces);
          if (!goesOn) break;
        }
        if (end < lattice.length && this.#firstChild[node] !== NONE) this.#descend(search, node, end, penalty);
      }
      pieces.pop();
    }
  }

  #add({ text, syllables, cost }: Entry): void {
    let node = ROOT;
    for (const syllable of syllables) node = this.#childOf(node, SYLLABLE_IDS.get(syllable)!);

    let cheaper = NONE;
    let dearer = this.#firstWord[node]!;
    while (dearer !== NONE && this.#cost[dearer]! <= cost) {
      cheaper = dearer;
      dearer = this.#nextWord[dearer]!;
    }
    const word = this.#text.length;
    this.#text.push(text);
    this.#cost.push(cost);
    this.#nextWord.push(dearer);
    if (cheaper === NONE) this.#firstWord[node] = word;
    else this.#nextWord[cheaper] = word;
  }

  /** A new child goes last, so the common syllables, which are read first, are also found first. */
  #childOf(parent: number, syllable: number): number {
    let last = NONE;
    for (let node = this.#firstChild[parent]!; node !== NONE; node = this.#nextSibling[node]!) {
      if (this.#syllable[node] === syllable) return node;
      last = node;
    }
    const child = this.#syllable.length;
    this.#syllable.push(syllable);
    this.#firstChild.push(NONE);
    this.#nextSibling.push(NONE);
    this.#firstWord.push(NONE);
    if (last === NONE) this.#firstChild[parent] = child;
    else this.#nextSibling[last] = child;
    return child;
  }
}
