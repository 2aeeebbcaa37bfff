import { RecentChoices } from '../conversion/recent-choices.js';
import { type Choice, readingOf } from './phrase.js';
import { LONGEST_READING, type Word } from './volume.js';

/** What the visitor has overruled in one commit. */
export interface Corrections {
  choices: readonly Choice[];
  /** The lengths of a reading's first segments, if the visitor has set them. */
  cuts?: { reading: string; lengths: readonly number[] };
}

/** A word of one kana has too many meanings for a choice to carry over to other phrases. */
const SHORTEST_CARRIED_WORD = 2;
/** A shorter word that is made cheap turns up inside other words. */
const SHORTEST_FAVOURED_WORD = 4;
/** That of a fairly common noun. */
const FAVOURED_COST = 25;

/** The visitor's corrections, for this visit only. */
export class Memory {
  readonly #segments = new RecentChoices<Choice>();
  /** A segment's first word, so that a choice holds with another particle too. */
  readonly #heads = new RecentChoices<Word>();
  readonly #cuts = new RecentChoices<readonly number[]>();

  learn({ choices, cuts }: Corrections): void {
    if (cuts) this.#cuts.remember(cuts.reading, cuts.lengths);
    for (const choice of choices) {
      const head = choice.words[0]!;
      this.#segments.remember(readingOf(choice), choice);
      if (head.reading.length >= SHORTEST_CARRIED_WORD) this.#heads.remember(head.reading, head);
    }
  }

  cutsOf(reading: string): readonly number[] {
    return this.#cuts.get(reading) ?? [];
  }

  /** The chosen words that `kana` starts with, cheap enough to be found in a sentence even if the dictionary lacks them. */
  wordsStarting(kana: string): Word[] {
    const words: Word[] = [];
    for (let length = SHORTEST_FAVOURED_WORD; length <= Math.min(kana.length, LONGEST_READING); length++) {
      const word = this.#heads.get(kana.slice(0, length));
      if (word) words.push({ ...word, cost: Math.min(word.cost, FAVOURED_COST) });
    }
    return words;
  }

  /** What to offer before all of a segment's choices, if anything. */
  favouriteFor(choices: readonly Choice[]): Choice | undefined {
    const best = choices[0]!;
    const head = this.#heads.get(best.words[0]!.reading);
    const hasHead = ({ words: [first] }: Choice): boolean => first!.text === head?.text;
    return this.#segments.get(readingOf(best)) ?? choices.find(hasHead);
  }
}
