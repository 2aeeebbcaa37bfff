// Cuts a reading into segments, and lists the ways to write each.
import { withoutRepeats } from '../conversion/repeats.js';
import { withCollocations } from './collocations.js';
import type { Dictionary } from './dictionary.js';
import { type Input, keysOf, sliceInput } from './input.js';
import { formsOf } from './forms.js';
import { EDGE } from './grammar.js';
import { type Context, Lattice } from './lattice.js';
import { Memory } from './memory.js';
import { type Choice, type Phrase, choiceOf, chosen, classAfter, promote, readingOf } from './phrase.js';
import { withMissingN, wordsMeant } from './short-n.js';
import { unknownWordsAt } from './unknown-words.js';
import type { Word } from './volume.js';

/** Keeps a segment's candidates to one word and its particles, where that is possible. */
const BREAK_COST = 12;
/** A candidate that cuts the segment into other words is listed only if it costs at most this much more. */
const MARGIN = 22;
/** The same for one with another first word, which is what the visitor is most likely to look for. */
const HOMOPHONE_MARGIN = 55;
/** How many of the first segment's candidates are suggested before the plain kana. */
const LEADING_SUGGESTIONS = 4;

export class Converter {
  readonly memory = new Memory();
  readonly #dictionary: Dictionary;

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  /** `before` is the class of the word before. The first segments get the given `lengths`. */
  convert(input: Input, before: number, lengths = this.memory.cutsOf(input.reading)): Phrase[] {
    if (!input.reading) return [];
    const [length, ...others] = lengths;
    if (!length) return withCollocations(this.#convertFreely(input, before)).map((phrase) => this.#asLearnt(phrase));
    const first = this.#asLearnt(this.#phraseOf(sliceInput(input, 0, length), { before, after: EDGE }));
    return [first, ...this.convert(sliceInput(input, length), classAfter(chosen(first)), others)];
  }

  /**
   * What a tap can commit before any conversion: the whole text, and then ways to write its start. Starts of every
   * length are among them, since a phone has no keys to resize a segment.
   */
  suggest(input: Input, before: number): Choice[] {
    const phrases = this.convert(input, before);
    const firsts = phrases[0]?.choices;
    if (!firsts) return [];
    const [hiragana, katakana, ...otherForms] = this.#formsOf(input);
    return withoutRepeats([
      choiceOf(phrases.flatMap((phrase) => chosen(phrase).words)),
      ...firsts.slice(0, LEADING_SUGGESTIONS),
      hiragana!,
      katakana!,
      ...firsts,
      ...this.#startsOf(input.reading),
      ...otherForms,
    ]);
  }

  #convertFreely(input: Input, before: number): Phrase[] {
    const { grammar } = this.#dictionary;
    const { words } = this.#latticeOf(input.reading, { before, after: EDGE }).best();
    const segments: Word[][] = [];
    for (const word of words) {
      const last = segments.at(-1);
      if (last && !grammar.isBreak(last.at(-1)!.right, word.left)) last.push(word);
      else segments.push([word]);
    }

    let end = 0;
    return segments.map((segment, index) => {
      const start = end;
      end += readingOf(choiceOf(segment)).length;
      const context = {
        before: segments[index - 1]?.at(-1)!.right ?? before,
        after: segments[index + 1]?.[0]!.left ?? EDGE,
      };
      return this.#phraseOf(sliceInput(input, start, end), context);
    });
  }

  #phraseOf(input: Input, context: Context): Phrase {
    const { reading } = input;
    const lattice = this.#latticeOf(reading, context, BREAK_COST);
    const best = lattice.best();
    const marginFor = (word: Word, start: number): number => {
      if (word.reading === reading) return Infinity;
      return start === 0 && word.reading === best.words[0]!.reading ? HOMOPHONE_MARGIN : MARGIN;
    };
    const paths = lattice.pathsThrough((word, start, cost) => cost <= best.cost + marginFor(word, start));
    const choices = [best, ...paths].map(({ words }) => choiceOf(words));
    const all = choices.concat(this.#singleKanjiOf(reading), this.#formsOf(input));
    return { input, choices: withoutRepeats(all), cursor: 0 };
  }

  #asLearnt(phrase: Phrase): Phrase {
    const favourite = this.memory.favouriteFor(phrase.choices);
    return favourite ? promote(phrase, favourite) : phrase;
  }

  #latticeOf(reading: string, context: Context, breakCost?: number): Lattice {
    const { grammar } = this.#dictionary;
    const meant = withMissingN(reading);
    const wordsAt = Array.from(reading, (_, start) => {
      const rest = reading.slice(start);
      return this.#dictionary
        .wordsStarting(rest)
        .concat(wordsMeant(this.#dictionary, rest, meant.slice(start)))
        .concat(this.memory.wordsStarting(rest), unknownWordsAt(rest, grammar));
    });
    return new Lattice(wordsAt, grammar, context, breakCost);
  }

  /** Longest first. */
  #startsOf(reading: string): Choice[] {
    const words = this.#dictionary.wordsStarting(reading);
    const starts = Array.from(reading, (_, shorter) => reading.slice(0, reading.length - shorter));
    return starts.flatMap((start) => [
      ...words.filter((word) => word.reading === start).map((word) => choiceOf([word])),
      ...this.#singleKanjiOf(start),
    ]);
  }

  #singleKanjiOf(reading: string): Choice[] {
    return this.#dictionary.singleKanjiOf(reading).map((kanji) => this.#asNoun(reading, kanji));
  }

  #formsOf(input: Input): Choice[] {
    return Object.values(formsOf(input.reading, keysOf(input))).map((text) => this.#asNoun(input.reading, text));
  }

  #asNoun(reading: string, text: string): Choice {
    const { left, right } = this.#dictionary.grammar.noun;
    return { text, words: [{ reading, text, left, right, cost: Infinity }] };
  }
}
