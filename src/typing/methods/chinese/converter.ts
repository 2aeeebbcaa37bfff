import { RecentChoices } from '../conversion/recent-choices.js';
import { type Lattice, type Piece, STRAY_KEY_COST, penaltiesAfter, pruned } from './lattice.js';
import type { Lexicon } from './lexicon.js';
import { type Cell, type Match, type Phrase, endOf, keysOf, matchOf, phraseOf } from './phrase.js';

/** How a method's keys spell syllables. */
export interface SyllableSpelling {
  piecesAt(keys: string, start: number): Piece[];
  /** What to add to the cost of a word that is typed with these pieces. `Infinity` rules it out. */
  misfit?(text: string, pieces: readonly Piece[]): number;
}

interface CostedMatch extends Match {
  cost: number;
}

/** As cheap as the commonest words of two characters. */
const LEARNT_COST = 7;
/** In keys. Longer choices are still learnt, but not looked for inside a sentence. */
const LONGEST_LEARNT = 24;
/** A sentence may have one initial more than it needs. Trying every reading would take several times as long. */
const PENALTY_SLACK = 7;

const endsOf = (pieces: readonly Piece[]): number[] => pieces.map(({ end }) => end);

/** Finds the likeliest characters for keys. */
export class Converter {
  readonly #lexicon: Lexicon;
  readonly #spelling: SyllableSpelling;
  readonly #learnt = new RecentChoices<Match>();

  constructor(lexicon: Lexicon, spelling: SyllableSpelling) {
    this.#lexicon = lexicon;
    this.#spelling = spelling;
  }

  learn(phrase: Phrase): void {
    this.#learnt.remember(keysOf(phrase), matchOf(phrase));
  }

  /** The cheapest run of words that covers all the keys, by a Viterbi search from the end. */
  sentence(keys: string): Phrase {
    const learnt = this.#learnt.get(keys);
    if (learnt) return phraseOf(learnt, keys);

    const whole = this.#latticeOf(keys);
    const penalties = penaltiesAfter(whole);
    const lattice = pruned(whole, penalties, PENALTY_SLACK);
    /** For each position, the first word of the best run from there, and the cost of that run. */
    const firstWords = Array<Match>(keys.length);
    const costs = new Float64Array(keys.length + 1);

    for (let start = keys.length - 1; start >= 0; start--) {
      firstWords[start] = { text: keys[start]!, ends: [start + 1] };
      costs[start] = STRAY_KEY_COST + costs[start + 1]!;
      const offer = (match: Match, cost: number): void => {
        if (cost >= costs[start]!) return;
        firstWords[start] = match;
        costs[start] = cost;
      };

      this.#lexicon.searchQuickly(lattice, start, (text, wordCost, pieces) => {
        const cost = wordCost + costs[pieces[pieces.length - 1]!.end]!;
        const canWin = cost < costs[start]!;
        if (canWin) offer({ text, ends: endsOf(pieces) }, cost + this.#misfit(text, pieces));
        return canWin;
      });
      for (const match of this.#learntAt(keys, start)) {
        const end = endOf(match);
        const penalty = Math.max(0, penalties[start]! - penalties[end]!);
        // One character says too little about a sentence: choosing 事 must not spoil every 是.
        if (match.ends.length > 1) offer(match, LEARNT_COST + penalty + costs[end]!);
      }
    }

    const cells: Cell[] = [];
    for (let start = 0; start < keys.length; start = endOf(firstWords[start]!)) {
      cells.push(...phraseOf(firstWords[start]!, keys, start));
    }
    return cells;
  }

  /** The words that the keys can begin with: the longest first, and of those the likeliest. */
  firstWords(keys: string): Match[] {
    const lattice = this.#latticeOf(keys);
    const penalties = penaltiesAfter(lattice);
    const matches = this.#learntAt(keys, 0).map((match): CostedMatch => ({ ...match, cost: 0 }));
    this.#lexicon.search(lattice, 0, (text, wordCost, pieces) => {
      const { end } = pieces.at(-1)!;
      const penalty = pieces.reduce((sum, piece) => sum + piece.penalty, penalties[end]!);
      // `wom` could be 我们, but not in `women`, where it would leave `en` over.
      const cutsSyllable = end < keys.length && penalty > penalties[0]!;
      if (cutsSyllable) return false;
      const cost = wordCost + this.#misfit(text, pieces);
      if (cost < Infinity) matches.push({ text, ends: endsOf(pieces), cost });
      return true;
    });
    return matches.sort((a, b) => endOf(b) - endOf(a) || a.cost - b.cost);
  }

  #latticeOf(keys: string): Lattice {
    return Array.from(keys, (_, start) => this.#spelling.piecesAt(keys, start));
  }

  #misfit(text: string, pieces: readonly Piece[]): number {
    return this.#spelling.misfit?.(text, pieces) ?? 0;
  }

  #learntAt(keys: string, start: number): Match[] {
    const matches: Match[] = [];
    for (let end = start + 1; end <= Math.min(keys.length, start + LONGEST_LEARNT); end++) {
      const learnt = this.#learnt.get(keys.slice(start, end));
      if (learnt) matches.push({ text: learnt.text, ends: learnt.ends.map((own) => start + own) });
    }
    return matches;
  }
}
