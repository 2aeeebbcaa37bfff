import { type KeymapData, emptyKeymap, readKeymap, textOf } from '../keymaps/format.js';
import { messageOf } from '../../keys/error.js';
import { listen, undoAll } from '../../dom/listen.js';
import { reportProblem } from '../../dom/report.js';
import { oncePerPage } from '../../dom/release.js';
import { pageKeymaps } from '../keymaps/page-keymaps.js';
import { pageEngine } from '../page/page-engine.js';

const DEFAULT_KEY = 'keyboard-elements:keymap';
/** What we can't read is left as it is, and we move on to `key:1`, `key:2` and so on. */
const SLOTS = 10;

/** Lays what this tab has changed since `base` over what is stored, so that another tab's changes stay. */
function merge(stored: KeymapData, base: KeymapData, ours: KeymapData): KeymapData {
  const commands = new Map(stored.commands);
  for (const id of [...base.commands.keys(), ...ours.commands.keys()]) {
    const command = ours.commands.get(id);
    if (JSON.stringify(command) === JSON.stringify(base.commands.get(id))) continue;
    if (command) commands.set(id, command);
    else commands.delete(id);
  }
  const singleKeys = ours.singleKeys === base.singleKeys ? stored.singleKeys : ours.singleKeys;
  return { ...stored, commands, singleKeys };
}

type Claim = [element: Element, key: string | null];

/** Keeps the visitor's changes in localStorage, in step with other tabs. */
class KeymapStorage {
  /** False once storage has turned out to be blocked or full. */
  isLasting = true;
  /** Who wants changes kept, and under which key. The last one to name a key decides. */
  readonly #claims = new Set<Claim>();
  readonly #keymap = pageKeymaps().keymap;
  #key?: string;
  /** The changes as they were stored when we last looked. */
  #base = emptyKeymap();
  #isSyncing = false;
  #stop?: () => void;

  /** Returns the undo. */
  claim(element: Element, key: string | null): () => void {
    const claim: Claim = [element, key];
    this.#claims.add(claim);
    this.#stop ??= undoAll([
      this.#keymap.watch(() => this.#sync()),
      listen(window, 'storage pageshow', () => this.#sync()),
    ]);
    this.#sync();
    return () => {
      this.#claims.delete(claim);
      if (this.#claims.size) return;
      this.#stop?.();
      this.#stop = undefined;
    };
  }

  #sync(): void {
    if (this.#isSyncing) return;
    const claims = [...this.#claims];
    const [element, named] = claims.findLast(([, key]) => key) ?? claims[0]!;
    const key = named || DEFAULT_KEY;
    const ours = readKeymap(this.#keymap.changes, pageEngine().settings);
    // What was made under one key is not carried over to another.
    if (this.#key && this.#key !== key) this.#base = ours;
    this.#key = key;

    this.#isSyncing = true;
    try {
      const [slot, stored] = this.#read(key, element);
      const merged = merge(stored, this.#base, ours);
      const text = textOf(merged);
      this.#keymap.changes = text;
      // If storing fails, what this tab has changed is still told from what is stored.
      this.#base = stored;
      if (text !== textOf(stored)) localStorage.setItem(slot, text);
      this.#base = merged;
      this.isLasting = true;
    } catch (error) {
      this.isLasting = false;
      reportProblem(element, `Changes to shortcuts won't last, because they can't be stored: ${messageOf(error)}`);
    }
    this.#isSyncing = false;
    pageEngine().registry.changed();
  }

  /** The first slot that we can read, or else the first empty one. */
  #read(key: string, element: Element): [slot: string, stored: KeymapData] {
    let empty: string | undefined;
    for (let index = 0; index < SLOTS; index++) {
      const slot = index ? `${key}:${index}` : key;
      const text = localStorage.getItem(slot);
      try {
        if (text !== null) return [slot, readKeymap(text, pageEngine().settings)];
        empty ??= slot;
      } catch (error) {
        reportProblem(element, `What is stored under "${slot}" is set aside, untouched. ${messageOf(error)}`);
      }
    }
    if (!empty) throw new Error(`every place under "${key}" holds something else.`);
    return [empty, emptyKeymap()];
  }
}

export const keymapStorage = (): KeymapStorage => oncePerPage('storage', () => new KeymapStorage());
