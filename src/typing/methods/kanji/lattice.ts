// A Viterbi search through all the words that a reading can be made of.
import type { Grammar } from './grammar.js';
import type { Word } from './volume.js';

/** The classes that stand before and after a reading. */
export interface Context {
  before: number;
  after: number;
}

/** A word, and the cheapest way on from it to one end of the reading. */
interface Trail {
  word: Word;
  /** Of the words beyond this one, and of the joins. */
  cost: number;
  onward?: Trail;
}

export interface Path {
  words: Word[];
  cost: number;
}

function wordsAlong(trail: Trail | undefined): Word[] {
  const words: Word[] = [];
  for (let step = trail; step; step = step.onward) words.push(step.word);
  return words;
}

type Way = Omit<Trail, 'word'>;

/** Where words meet. Of the trails that show the same class there, only the cheapest can be part of a best path. */
class Junction {
  readonly #joinCost: (own: number, other: number) => number;
  readonly #byClass = new Map<number, Trail>();
  readonly #ways = new Map<number, Way>();

  constructor(joinCost: (own: number, other: number) => number) {
    this.#joinCost = joinCost;
  }

  add(wordClass: number, trail: Trail): void {
    const rival = this.#byClass.get(wordClass);
    if (!rival || trail.cost + trail.word.cost < rival.cost + rival.word.cost) this.#byClass.set(wordClass, trail);
  }

  /** The cheapest way on for a word of this class. It is asked only when all trails have been added. */
  wayFor(wordClass: number): Way {
    let way = this.#ways.get(wordClass);
    if (!way) {
      way = this.#findWay(wordClass);
      this.#ways.set(wordClass, way);
    }
    return way;
  }

  #findWay(wordClass: number): Way {
    const way: Way = { cost: Infinity, onward: undefined };
    this.#byClass.forEach((trail, other) => {
      const cost = trail.cost + trail.word.cost + this.#joinCost(wordClass, other);
      if (cost >= way.cost) return;
      way.cost = cost;
      way.onward = trail;
    });
    return way;
  }
}

const trailOf = (word: Word, { cost, onward }: Way): Trail => ({ word, cost, onward });

export class Lattice {
  readonly #wordsAt: Word[][];
  readonly #grammar: Grammar;
  readonly #context: Context;
  readonly #breakCost: number;
  readonly #toEnd: Trail[][];

  /** `wordsAt` has the words that start at each kana. `breakCost` is added where a path starts a new segment. */
  constructor(wordsAt: Word[][], grammar: Grammar, context: Context, breakCost = 0) {
    this.#wordsAt = wordsAt;
    this.#grammar = grammar;
    this.#context = context;
    this.#breakCost = breakCost;
    this.#toEnd = this.#trailsToEnd();
  }

  best(): Path {
    const start = new Junction((right, left) => this.#grammar.pairCost(right, left));
    for (const trail of this.#toEnd[0] ?? []) start.add(trail.word.left, trail);
    const { cost, onward } = start.wayFor(this.#context.before);
    return { words: wordsAlong(onward), cost };
  }

  /** The best path through each word that `isWanted`, cheapest first. */
  pathsThrough(isWanted: (word: Word, start: number, cost: number) => boolean): Path[] {
    const toStart = this.#trailsToStart();
    const paths = this.#toEnd.flatMap((trails, start) =>
      trails.flatMap((trail, index) => {
        const back = toStart[start]![index]!;
        const cost = back.cost + trail.word.cost + trail.cost;
        if (cost === Infinity || !isWanted(trail.word, start, cost)) return [];
        return { words: [...wordsAlong(back.onward).reverse(), ...wordsAlong(trail)], cost };
      }),
    );
    return paths.sort((a, b) => a.cost - b.cost);
  }

  #joinCost(right: number, left: number): number {
    const cost = this.#grammar.pairCost(right, left);
    return this.#breakCost && this.#grammar.isBreak(right, left) ? cost + this.#breakCost : cost;
  }

  #trailsToStart(): Trail[][] {
    const joinCost = (left: number, right: number): number => this.#joinCost(right, left);
    const endingAt = Array.from({ length: this.#wordsAt.length + 1 }, () => new Junction(joinCost));
    return this.#wordsAt.map((words, start) =>
      words.map((word) => {
        const way = start
          ? endingAt[start]!.wayFor(word.left)
          : { cost: this.#grammar.pairCost(this.#context.before, word.left) };
        const trail = trailOf(word, way);
        endingAt[start + word.reading.length]!.add(word.right, trail);
        return trail;
      }),
    );
  }

  #trailsToEnd(): Trail[][] {
    const startingAt = this.#wordsAt.map(() => new Junction((right, left) => this.#joinCost(right, left)));
    const trails: Trail[][] = [];
    for (let start = this.#wordsAt.length - 1; start >= 0; start--) {
      trails[start] = this.#wordsAt[start]!.map((word) => {
        const next = startingAt[start + word.reading.length];
        const way = next?.wayFor(word.right) ?? { cost: this.#grammar.pairCost(word.right, this.#context.after) };
        const trail = trailOf(word, way);
        startingAt[start]!.add(word.left, trail);
        return trail;
      });
    }
    return trails;
  }
}
