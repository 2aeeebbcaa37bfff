import type { SyllableSpelling } from '../chinese/converter.js';
import { SYLLABLES } from '../chinese/generated/syllables.js';
import type { Piece } from '../chinese/lattice.js';
import { hasVowel, indexSyllables, startsOf } from '../chinese/spellings.js';
import { charactersOf } from '../chinese/word-list.js';
import { forEachInSlices } from '../conversion/slices.js';
import { TONE_MARKS, toZhuyin } from './symbols.js';

/** Lines such as `hao3 好郝`, of the readings that characters often have and of those that they seldom have. */
export interface ToneList {
  usual: string;
  unusual: string;
}

interface Reading {
  syllable: number;
  tone: number;
  isUsual: boolean;
}

const LONGEST_SYLLABLE = 3;
const NEUTRAL_TONE = 5;
const TONELESS_PENALTY = 16;
const UNFINISHED_PENALTY = 20;
const UNUSUAL_TONE_COST = 4;

const WHOLE = indexSyllables((syllable) => (hasVowel(syllable) ? [toZhuyin(syllable)] : []));
const STARTS = indexSyllables((syllable) => startsOf(toZhuyin(syllable)));

const isUsualFullTone = ({ tone, isUsual }: Reading): boolean => isUsual && tone !== NEUTRAL_TONE;

/** Syllables with their tones, and, as on phones, without them or by their first symbols alone. */
export class ZhuyinSpelling implements SyllableSpelling {
  readonly #readings = new Map<string, Reading[]>();

  async read({ usual, unusual }: ToneList): Promise<void> {
    await forEachInSlices(charactersOf(usual), ([character, reading]) => this.#add(character, reading, true));
    await forEachInSlices(charactersOf(unusual), ([character, reading]) => this.#add(character, reading, false));
  }

  piecesAt(keys: string, start: number): Piece[] {
    const pieces: Piece[] = [];
    for (const symbols of startsOf(keys.slice(start, start + LONGEST_SYLLABLE))) {
      const end = start + symbols.length;
      const whole = WHOLE.get(symbols);
      const starts = STARTS.get(symbols);
      const tone = end < keys.length ? TONE_MARKS.indexOf(keys[end]!) + 1 : 0;
      // A syllable with a tone is never split in two.
      if (whole && tone) return [{ end: end + 1, fits: whole, penalty: 0, tone }];
      if (whole) pieces.push({ end, fits: whole, penalty: TONELESS_PENALTY });
      if (starts) pieces.push({ end, fits: starts, isPartial: true, penalty: UNFINISHED_PENALTY });
    }
    return pieces;
  }

  misfit(text: string, pieces: readonly Piece[]): number {
    let cost = 0;
    for (const [index, character] of [...text].entries()) {
      const { tone, fits } = pieces[index]!;
      if (!tone) continue;
      const readings = this.#readings.get(character)?.filter(({ syllable }) => fits[syllable]) ?? [];
      const reading = readings.find((own) => own.tone === tone);
      // Any syllable but the first can lose its tone in a word, as in 東西.
      const isWeakened = index > 0 && tone === NEUTRAL_TONE;
      if (!reading && !isWeakened) return Infinity;
      // Without a cost for that, 你媽 would win over 你嗎.
      const isUnusual = pieces.length === 1 ? !reading?.isUsual : isWeakened && readings.some(isUsualFullTone);
      if (isUnusual) cost += UNUSUAL_TONE_COST;
    }
    return cost;
  }

  #add(character: string, reading: string, isUsual: boolean): void {
    const added = { syllable: SYLLABLES.indexOf(reading.slice(0, -1)), tone: Number(reading.at(-1)), isUsual };
    this.#readings.set(character, [...(this.#readings.get(character) ?? []), added]);
  }
}
