import { loaderOf } from '../conversion/downloads.js';
import { forEachInSlices, pause } from '../conversion/slices.js';
import { Grammar } from './grammar.js';
import type { PackedVolume } from './packed.js';
import { Volume, type Word } from './volume.js';

type VolumeDownload = () => Promise<{ volume: PackedVolume }>;

const LATER_VOLUMES: VolumeDownload[] = [
  () => import('./generated/later-1.js'),
  () => import('./generated/later-2.js'),
  () => import('./generated/later-3.js'),
];

/** The most useful words at first, and the rest after `loadMore`. */
export class Dictionary {
  readonly grammar: Grammar;
  readonly #volumes: Volume[];
  readonly #singleKanji = new Map<string, string>();

  readonly loadMore = loaderOf([
    ...LATER_VOLUMES.map((download) => () => this.#loadVolume(download)),
    () => this.#loadSingleKanji(),
  ]);

  private constructor(grammar: Grammar, first: Volume) {
    this.grammar = grammar;
    this.#volumes = [first];
  }

  static async load(): Promise<Dictionary> {
    const { grammar, volume } = await import('./generated/first.js');
    return new Dictionary(new Grammar(grammar), await Volume.read(volume));
  }

  /** The words whose readings `kana` starts with. Those of one reading are roughly in order of likelihood. */
  wordsStarting(kana: string): Word[] {
    return ([] as Word[]).concat(...this.#volumes.map((volume) => volume.wordsStarting(kana)));
  }

  /** Every kanji that can be read so, words or not: names need them. */
  singleKanjiOf(reading: string): string[] {
    return [...(this.#singleKanji.get(reading) ?? '')];
  }

  async #loadVolume(download: VolumeDownload): Promise<void> {
    const { volume } = await download();
    await pause();
    this.#volumes.push(await Volume.read(volume));
  }

  async #loadSingleKanji(): Promise<void> {
    const { singleKanji } = await import('./generated/single-kanji.js');
    await forEachInSlices(singleKanji.lines.matchAll(/(.+) (.+)/g), ([, reading, kanji]) =>
      this.#singleKanji.set(reading!, kanji!),
    );
  }
}
