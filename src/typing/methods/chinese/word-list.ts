// The format of the generated word lists, which `scripts/dictionaries/chinese/format.mjs` writes.

export interface WordList {
  /** Lines such as `hao 好号`: a syllable, and the characters that are usually read so. Later lists build on these. */
  characters: string;
  /**
   * Lines such as `41 银行hang 河流 +水`: a cost in quarters, and the words that have it. A syllable after a character
   * replaces its usual one, and `+` stands for the first character of the word before.
   */
  words: string;
}

export interface Entry {
  text: string;
  syllables: string[];
  /** The negative logarithm of its probability, so that the costs of a sentence's words add up. */
  cost: number;
}

const COST_UNIT = 0.25;
const CHARACTER_AND_SYLLABLE = /([^a-z])([a-z]*)/gu;

/** Each character of lines such as `hao 好号`, with the heading of its line. */
export function* charactersOf(lines: string): Generator<[character: string, heading: string]> {
  for (const line of lines.split('\n')) {
    const [heading, characters = ''] = line.split(' ');
    for (const character of characters) yield [character, heading!];
  }
}

export function* entriesOf(lines: string, usualSyllables: ReadonlyMap<string, string>): Generator<Entry> {
  for (const line of lines.split('\n')) {
    const [quarters, ...words] = line.split(' ');
    let firstCharacter = '';
    for (const word of words) {
      const parts = [...word.replace('+', firstCharacter).matchAll(CHARACTER_AND_SYLLABLE)];
      firstCharacter = parts[0]![1]!;
      yield {
        text: parts.map(([, character]) => character).join(''),
        syllables: parts.map(([, character, syllable]) => syllable || usualSyllables.get(character!)!),
        cost: Number(quarters) * COST_UNIT,
      };
    }
  }
}
