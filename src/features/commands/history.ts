import type { KeymapJson } from '../keymaps/format.js';
import type { Keymap } from '../keymaps/keymap.js';

/** Each step holds all of the visitor's changes, so only this many are kept. */
const MOST_STEPS = 50;

/** The same for the same changes. Storage may hand them back in another order. */
function fingerprintOf({ singleKeys, commands }: KeymapJson): string {
  const entries = Object.entries(commands).map((entry) => JSON.stringify(entry));
  return [singleKeys, ...entries.sort()].join();
}

/** What a visitor has done to a keymap, so that it can be undone. */
export class History {
  readonly #keymap: Keymap;
  #steps: { before: KeymapJson; after: string }[] = [];

  constructor(keymap: Keymap) {
    this.#keymap = keymap;
  }

  /** Not after a change by a script or another tab, which going back would erase. */
  get canUndo(): boolean {
    const last = this.#steps.at(-1);
    return !!last && last.after === fingerprintOf(this.#keymap.changes);
  }

  /** Runs something that may change the keymap, as one step. */
  track(change: () => void): void {
    const before = this.#keymap.changes;
    change();
    const after = fingerprintOf(this.#keymap.changes);
    if (after !== fingerprintOf(before)) this.#steps = [...this.#steps, { before, after }].slice(-MOST_STEPS);
  }

  undo(): void {
    if (!this.canUndo) return;
    const { before } = this.#steps.pop()!;
    this.#keymap.changes = before;
  }
}
