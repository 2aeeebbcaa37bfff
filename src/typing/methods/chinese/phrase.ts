/** One character, and the keys that it was typed with. A key that spells nothing stands for itself. */
export interface Cell {
  text: string;
  keys: string;
  startsWord?: boolean;
  /** The visitor has chosen it, so it is not converted again. */
  isChosen?: boolean;
}

export type Phrase = readonly Cell[];

export const textOf = (phrase: Phrase): string => phrase.map(({ text }) => text).join('');
export const keysOf = (phrase: Phrase): string => phrase.map(({ keys }) => keys).join('');

/** A word that some keys spell. */
export interface Match {
  text: string;
  /** Where each of its characters' keys end. */
  ends: readonly number[];
}

export const endOf = ({ ends }: Match): number => ends.at(-1)!;

export function phraseOf({ text, ends }: Match, keys: string, start = 0): Phrase {
  return [...text].map((character, index) => ({
    text: character,
    keys: keys.slice(ends[index - 1] ?? start, ends[index]),
    startsWord: index === 0,
  }));
}

export function matchOf(phrase: Phrase): Match {
  const ends = phrase.map((_, index) => keysOf(phrase.slice(0, index + 1)).length);
  return { text: textOf(phrase), ends };
}
