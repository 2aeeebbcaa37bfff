import { oncePerPage } from '../../dom/release.js';
import { pageKeys } from '../../features/page/page-keys.js';
import type { KeyChange } from '../../input/key-state.js';
import { readLayoutMap } from '../../input/layout-map.js';
import { realEventOf } from '../../input/own-events.js';
import { type Clue, type Evidence, clueOf } from '../../layouts/system/clues.js';

async function readMappedClues(): Promise<Clue[]> {
  const map = await readLayoutMap();
  return map.map(([code, key]) => ({ code, key })).sort((a, b) => a.code.localeCompare(b.code));
}

/** Gathers what the page can tell of the real keyboard, for as long as someone watches. */
class SystemKeyboard {
  readonly #keys = pageKeys();
  readonly #watchers = new Set<() => void>();
  #mapped: Clue[] = [];
  #reading?: Promise<void>;
  #unsubscribe?: () => void;

  get evidence(): Evidence {
    return { pressed: Array.from(this.#keys.realKeys.strokes.values(), clueOf), mapped: this.#mapped };
  }

  /** Calls `watcher` when there may be new evidence. Returns the undo. */
  watch(watcher: () => void): () => void {
    if (!this.#watchers.size) this.#start();
    this.#watchers.add(watcher);
    return () => {
      this.#watchers.delete(watcher);
      if (!this.#watchers.size) this.#stop();
    };
  }

  /** No event tells of a switch of layout, so the map is read again at each key, and when the window is returned to. */
  refresh(afterKey = false): Promise<void> {
    this.#reading ??= this.#readMap(afterKey);
    return this.#reading;
  }

  #start(): void {
    this.#keys.listenAt(window, window);
    this.#unsubscribe = this.#keys.subscribe({ key: (change) => this.#onKey(change) });
    addEventListener('focus', this.#onFocus);
  }

  #stop(): void {
    this.#unsubscribe?.();
    removeEventListener('focus', this.#onFocus);
  }

  readonly #onFocus = (): void => void this.refresh();

  #onKey({ down, repeat, event }: KeyChange): void {
    const real = realEventOf(event);
    if (!down || repeat || !real?.isTrusted) return;
    // A board with `remap` may have kept the real event from the stream.
    const isNoted = this.#keys.realKeys.note(real, this.#keys.read(real));
    void this.refresh(isNoted);
  }

  /** A changed map outdates the presses before it, except for one that has led to this reading. */
  async #readMap(afterKey: boolean): Promise<void> {
    const { strokes } = this.#keys.realKeys;
    const earlier = [...strokes.keys()].slice(0, afterKey ? -1 : undefined);
    const mapped = await readMappedClues();
    const hasSwitched = this.#mapped.length && JSON.stringify(mapped) !== JSON.stringify(this.#mapped);
    if (hasSwitched) earlier.forEach((id) => strokes.delete(id));
    this.#mapped = mapped;
    this.#reading = undefined;
    for (const watcher of this.#watchers) watcher();
  }
}

export const systemKeyboard = (): SystemKeyboard => oncePerPage('system-keyboard', () => new SystemKeyboard());
