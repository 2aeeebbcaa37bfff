import { forEachInSlices } from '../conversion/slices.js';
import { toKatakana } from '../kana/katakana.js';
import { KANA, type PackedVolume, type WordClass, numberAt } from './packed.js';

/** No word's reading has more kana. */
export const LONGEST_READING = 16;

export interface Word extends WordClass {
  reading: string;
  text: string;
}

function* readingsOf(packed: string): Generator<string> {
  let reading = '';
  for (const [entry] of packed.matchAll(/[ -'][^ -']+/g)) {
    const kana = [reading.slice(0, entry.charCodeAt(0) - 0x20)];
    for (let at = 1; at < entry.length; at++) kana.push(KANA[numberAt(entry, at)] ?? entry.charAt(at));
    reading = kana.join('');
    yield reading;
  }
}

function unpackText(packed: string, reading: string, before: string): string {
  if (packed === '') return reading;
  if (packed === '*') return toKatakana(reading);
  if (packed === '=') return before;
  const stemLength = packed.indexOf('+');
  return stemLength < 0 ? packed : packed.slice(0, stemLength) + reading.slice(stemLength - packed.length);
}

/** The words of one file. They stay packed until they are asked for, which takes a fraction of the memory. */
export class Volume {
  readonly #packed: PackedVolume;
  /** All the readings in order, as one string: an object for each would take ten megabytes. */
  #readings = '';
  /** These three are by a reading's index, with one more for the end. */
  readonly #readingStarts = [0];
  readonly #textStarts = [0];
  readonly #firstWords = [0];

  private constructor(packed: PackedVolume) {
    this.#packed = packed;
  }

  static async read(packed: PackedVolume): Promise<Volume> {
    const volume = new Volume(packed);
    const readings: string[] = [];
    await forEachInSlices(readingsOf(packed.readings), (reading) => {
      volume.#add(readings.length, reading);
      readings.push(reading);
    });
    volume.#readings = readings.join('');
    return volume;
  }

  /** The words whose readings `kana` starts with. */
  wordsStarting(kana: string): Word[] {
    const words: Word[] = [];
    let index = 0;
    for (let length = 1; length <= kana.length; length++) {
      const start = kana.slice(0, length);
      index = this.#firstFrom(start, index);
      const reading = this.#readingAt(index);
      if (!reading.startsWith(start)) break;
      if (reading === start) words.push(...this.#wordsAt(index, start));
    }
    return words;
  }

  #add(index: number, reading: string): void {
    this.#readingStarts.push(this.#readingStarts[index]! + reading.length);
    this.#textStarts.push(this.#packed.texts.indexOf(' ', this.#textStarts[index]) + 1);
    this.#firstWords.push(this.#firstWords[index]! + this.#textsAt(index).length);
  }

  /** The index of the first reading that doesn't come before `kana`. It is `lowest` or more. */
  #firstFrom(kana: string, lowest: number): number {
    let low = lowest;
    let high = this.#readingStarts.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#readingAt(middle) < kana) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #readingAt(index: number): string {
    return this.#readings.slice(this.#readingStarts[index], this.#readingStarts[index + 1]);
  }

  #textsAt(index: number): string[] {
    return this.#packed.texts.slice(this.#textStarts[index], this.#textStarts[index + 1]! - 1).split(',');
  }

  #wordsAt(index: number, reading: string): Word[] {
    const { kinds, costs, sides } = this.#packed;
    let text = '';
    return this.#textsAt(index).map((packedText, offset) => {
      const word = this.#firstWords[index]! + offset;
      const side = numberAt(kinds, word) * 2;
      text = unpackText(packedText, reading, text);
      return {
        reading,
        text,
        left: numberAt(sides, side),
        right: numberAt(sides, side + 1),
        cost: numberAt(costs, word),
      };
    });
  }
}
