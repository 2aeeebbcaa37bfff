/** Runs actions in order: at once, or after a download that is under way. */
export class Backlog {
  #actions: (() => void)[] = [];
  #downloads = 0;

  constructor(readonly onChange: () => void) {}

  get isEmpty(): boolean {
    return !this.#actions.length;
  }

  run(action: () => void): void {
    if (this.#downloads) this.#actions.push(action);
    else action();
    this.onChange();
  }

  /** Holds every action back until the download has ended, well or badly. */
  waitFor(download: Promise<void>): Promise<void> {
    this.#downloads++;
    return download.finally(() => {
      this.#downloads--;
      for (const action of this.#actions.splice(0)) this.run(action);
    });
  }

  clear(): void {
    this.#actions = [];
  }
}
