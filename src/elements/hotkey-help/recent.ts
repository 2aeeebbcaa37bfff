const MOST_KEPT = 8;

/** The commands that were last run from the palette, newest first. Only their ids are stored. */
export class RecentCommands {
  #commands: string[] = [];
  readonly #storageKey: () => string;

  constructor(storageKey: () => string) {
    this.#storageKey = storageKey;
  }

  get all(): string[] {
    return this.#commands;
  }

  /** Takes up what earlier visits and other tabs have stored. */
  load(): void {
    try {
      const stored: unknown = JSON.parse(localStorage.getItem(this.#storageKey())!);
      if (Array.isArray(stored)) this.#commands = stored.filter((id) => typeof id === 'string').slice(0, MOST_KEPT);
    } catch {
      // Storage is blocked or damaged, and this visit's own list will do.
    }
  }

  add(command: string): void {
    this.#commands = [...new Set([command, ...this.#commands])].slice(0, MOST_KEPT);
    try {
      localStorage.setItem(this.#storageKey(), JSON.stringify(this.#commands));
    } catch {
      // The list then lasts until the page is left.
    }
  }
}
