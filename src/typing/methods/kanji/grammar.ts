import { KANA, type PackedGrammar, type WordClass, numberAt } from './packed.js';

/** The class of the text's start and end. */
export const EDGE = 0;

/** What is known about words by their classes alone. */
export class Grammar {
  readonly noun: WordClass;
  readonly number: WordClass;
  readonly sign: WordClass;
  readonly #packed: PackedGrammar;
  readonly #katakanaCosts: Map<string, number>;

  constructor(packed: PackedGrammar) {
    this.noun = packed.noun;
    this.number = packed.number;
    this.sign = packed.sign;
    this.#packed = packed;
    this.#katakanaCosts = new Map(KANA.map((kana, index) => [kana, numberAt(packed.katakanaCosts, index)]));
  }

  /** The cost of one word's left class after another's right class. */
  pairCost(right: number, left: number): number {
    return numberAt(this.#packed.pairCosts, right * this.#packed.classCount + left);
  }

  /** Whether a new segment starts between the two: it does before a verb, and doesn't before a particle. */
  isBreak(right: number, left: number): boolean {
    return this.#packed.breaks[right * this.#packed.classCount + left] === '|';
  }

  /** What a kana adds to an unknown word in katakana. `undefined` for anything but kana. */
  katakanaCost(kana: string): number | undefined {
    return this.#katakanaCosts.get(kana);
  }
}
