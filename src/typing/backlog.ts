import { messageOf, warn } from '../keys/error.js';
import type { OnDemand } from './on-demand.js';

/** Runs actions in order: at once, or after the downloads that are under way. */
export class Backlog {
  readonly #onChange: () => void;
  #actions: (() => void)[] = [];
  #downloads = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isEmpty(): boolean {
    return !this.#actions.length;
  }

  /** If something that it `needs` can't be downloaded, the action runs all the same, and does what it can. */
  run(action: () => void, needs: OnDemand<unknown>[] = []): void {
    for (const need of needs) {
      if (!need.value) this.waitFor(need.load()).catch((error) => warn(messageOf(error)));
    }
    if (this.#downloads) this.#actions.push(action);
    else action();
    this.#onChange();
  }

  /** Holds every action back until the download has ended, well or badly. */
  async waitFor(download: Promise<unknown>): Promise<void> {
    this.#downloads++;
    try {
      await download;
    } finally {
      this.#downloads--;
      for (const action of this.#actions.splice(0)) this.run(action);
      this.#onChange();
    }
  }

  clear(): void {
    this.#actions = [];
  }
}
