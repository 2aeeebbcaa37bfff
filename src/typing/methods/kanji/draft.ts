// What has been typed and not converted: kana, and the keys that gave them.
import { readKana } from '../kana/romaji.js';
import { spellKana } from '../kana/spelling.js';

export interface Draft {
  reading: string;
  /** For each character of the reading. The first kana of a syllable has all its letters. */
  keys: readonly string[];
  /** The letters that are not a syllable yet. */
  romaji: string;
}

export const EMPTY_DRAFT: Draft = { reading: '', keys: [], romaji: '' };

/** A capital starts a Latin word. After two of them, small letters are kana again, as in NHKの. */
const IN_LATIN_WORD = /[A-Z][a-z]+$|(?:^|[^A-Z])[A-Z]$/;
const NUMBER_AND_SIGN = /\d[。、：ー・]$/;

function append({ reading, keys }: Draft, text: string, letters: string, romaji = ''): Draft {
  const added = Array.from(text, (_, index) => (index ? '' : letters));
  return { reading: reading + text, keys: [...keys, ...added], romaji };
}

function readRomaji(draft: Draft, isComplete: boolean): Draft {
  const { romaji } = draft;
  const start = romaji && readKana(romaji, isComplete);
  if (!start) return draft;
  const [kana, length] = start;
  return readRomaji(append(draft, kana, romaji.slice(0, length), romaji.slice(length)), isComplete);
}

/** With no more letters to come, so that a last `n` is ん. */
export const completed = (draft: Draft): Draft => readRomaji(draft, true);

/** Where a cut falls within a syllable, each of its two kana gets letters of its own: きょ becomes ki and xyo. */
function keysCutAt({ reading, keys }: Draft, cuts: readonly number[]): string[] {
  const halves = cuts.filter((cut) => keys[cut] === '').flatMap((cut) => [cut - 1, cut]);
  return keys.map((letters, index) => {
    const spelling = halves.includes(index) ? spellKana(reading.charAt(index)) : undefined;
    return spelling?.keys ?? letters;
  });
}

export const sliceDraft = (draft: Draft, start: number, end = draft.reading.length): Draft => ({
  reading: draft.reading.slice(start, end),
  keys: keysCutAt(draft, [start, end]).slice(start, end),
  romaji: '',
});

export const textOf = ({ reading, romaji }: Draft): string => reading + romaji;
export const keysOf = ({ keys, romaji }: Draft): string => keys.join('') + romaji;

/** Takes one printable ASCII character. */
export function typeInto(draft: Draft, key: string): Draft {
  const { reading, keys, romaji } = draft;
  const isLatin = /[A-Z]/.test(key) || (/[a-z]/.test(key) && !romaji && IN_LATIN_WORD.test(reading));
  if (isLatin) return append(completed(draft), key, key);

  // Only the digit after it tells 3.5 from the end of a sentence, and 03-12 from a long vowel.
  if (/\d/.test(key) && !romaji && NUMBER_AND_SIGN.test(reading)) {
    return append({ ...draft, reading: reading.slice(0, -1) + keys.at(-1) }, key, key);
  }
  return readRomaji({ ...draft, romaji: romaji + key }, false);
}

/** Takes back a letter of romaji, or else a kana. */
export function backspace(draft: Draft): Draft {
  if (draft.romaji) return { ...draft, romaji: draft.romaji.slice(0, -1) };
  return sliceDraft(draft, 0, draft.reading.length - 1);
}
