// What has been typed and not converted: kana, and the keys that gave them.
import { readKana } from '../kana/romaji.js';
import { spellKana } from '../kana/spelling.js';

export interface Input {
  reading: string;
  /** For each character of the reading. The first kana of a syllable has all its letters. */
  keys: readonly string[];
  /** The letters that are not a syllable yet. */
  romaji: string;
}

export const EMPTY_INPUT: Input = { reading: '', keys: [], romaji: '' };

/** A capital starts a Latin word. After two of them, small letters are kana again, as in NHKの. */
const IN_LATIN_WORD = /[A-Z][a-z]+$|(?:^|[^A-Z])[A-Z]$/;
const NUMBER_AND_SIGN = /\d[。、：ー・]$/;

function append({ reading, keys }: Input, text: string, letters: string, romaji = ''): Input {
  const added = Array.from(text, (_, index) => (index ? '' : letters));
  return { reading: reading + text, keys: [...keys, ...added], romaji };
}

function readRomaji(input: Input, isComplete: boolean): Input {
  const { romaji } = input;
  const start = romaji && readKana(romaji, isComplete);
  if (!start) return input;
  const [kana, length] = start;
  return readRomaji(append(input, kana, romaji.slice(0, length), romaji.slice(length)), isComplete);
}

/** With no more letters to come, so that a last `n` is ん. */
export const completed = (input: Input): Input => readRomaji(input, true);

/** Where a cut falls within a syllable, each of its two kana gets letters of its own: きょ becomes ki and xyo. */
function keysCutAt({ reading, keys }: Input, cuts: readonly number[]): string[] {
  const halves = cuts.filter((cut) => keys[cut] === '').flatMap((cut) => [cut - 1, cut]);
  return keys.map((letters, index) => {
    const spelling = halves.includes(index) ? spellKana(reading.charAt(index)) : undefined;
    return spelling?.keys ?? letters;
  });
}

export const sliceInput = (input: Input, start: number, end = input.reading.length): Input => ({
  reading: input.reading.slice(start, end),
  keys: keysCutAt(input, [start, end]).slice(start, end),
  romaji: '',
});

export const textOf = ({ reading, romaji }: Input): string => reading + romaji;
export const keysOf = ({ keys, romaji }: Input): string => keys.join('') + romaji;

/** Takes one printable ASCII character. */
export function typeInto(input: Input, key: string): Input {
  const { reading, keys, romaji } = input;
  const isLatin = /[A-Z]/.test(key) || (/[a-z]/.test(key) && !romaji && IN_LATIN_WORD.test(reading));
  if (isLatin) return append(completed(input), key, key);

  // Only the digit after it tells 3.5 from the end of a sentence, and 03-12 from a long vowel.
  if (/\d/.test(key) && !romaji && NUMBER_AND_SIGN.test(reading)) {
    return append({ ...input, reading: reading.slice(0, -1) + keys.at(-1) }, key, key);
  }
  return readRomaji({ ...input, romaji: romaji + key }, false);
}

/** Takes back a letter of romaji, or else a kana. */
export function backspace(input: Input): Input {
  if (input.romaji) return { ...input, romaji: input.romaji.slice(0, -1) };
  return sliceInput(input, 0, input.reading.length - 1);
}
