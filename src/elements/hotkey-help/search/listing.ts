import type { Entry } from '../../../features/commands/contract.js';
import type { Searchable } from './match.js';

/** Milliseconds of reading in one task, which a key may have to wait for. */
const SLICE = 8;
const BATCH = 20;

/** The entries that have been read so far. Naming 10,000 elements at once would freeze the page. */
export class Listing {
  readonly items: Searchable[] = [];
  isComplete = false;
  readonly #unread: Iterator<Entry, unknown>;
  readonly #prepare: (entry: Entry) => Searchable;
  #reading?: Promise<void>;
  #isStopped = false;

  constructor(entries: Iterable<Entry>, prepare: (entry: Entry) => Searchable) {
    this.#unread = entries[Symbol.iterator]();
    this.#prepare = prepare;
  }

  readUpTo(count: number): void {
    while (!this.isComplete && this.items.length < count) {
      const next = this.#unread.next();
      if (next.done) this.isComplete = true;
      else this.items.push(this.#prepare(next.value));
    }
  }

  /** Reads the rest between other tasks. */
  readInSlices(): Promise<void> {
    this.#reading ??= this.#readRest();
    return this.#reading;
  }

  stop(): void {
    this.#isStopped = true;
  }

  async #readRest(): Promise<void> {
    while (!this.isComplete && !this.#isStopped) {
      await new Promise((resolve) => setTimeout(resolve));
      const end = performance.now() + SLICE;
      while (!this.isComplete && !this.#isStopped && performance.now() < end) this.readUpTo(this.items.length + BATCH);
    }
  }
}
