import { type KeymapData, emptyKeymap, readKeymap, textOf } from '../keymaps/format.js';
import { messageOf } from '../../keys/error.js';
import { listen } from '../../dom/listen.js';
import { reportProblem } from '../../dom/report.js';
import { oncePerPage } from '../../dom/release.js';
import { pageKeymaps } from '../keymaps/page-keymaps.js';
import { pageEngine } from '../page/page-engine.js';
import { type Claim, decidingClaim, isForSwitchAlone } from './claims.js';
import { DEFAULT_KEY, slotsUnder } from './slots.js';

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

/** The first slot that we can read, or else the first empty one. */
function read(key: string, reportTo: Element | undefined): [slot: string, stored: KeymapData] {
  let empty: string | undefined;
  for (const slot of slotsUnder(key)) {
    const text = localStorage.getItem(slot);
    try {
      if (text !== null) return [slot, readKeymap(text, pageEngine().settings)];
      empty ??= slot;
    } catch (error) {
      const problem = `What is stored under "${slot}" is set aside, untouched. ${messageOf(error)}`;
      if (reportTo) reportProblem(reportTo, problem);
    }
  }
  if (!empty) throw new Error(`every place under "${key}" holds something else.`);
  return [empty, emptyKeymap()];
}

/** Which of this tab's changes are written. What is stored is in force in each case. */
type Kept = 'all' | 'switch' | 'nothing';

function toStore(kept: Kept, stored: KeymapData, merged: KeymapData): KeymapData {
  if (kept === 'all') return merged;
  return kept === 'switch' ? { ...stored, singleKeys: merged.singleKeys } : stored;
}

/** Puts the changes in localStorage in force, in step with other tabs. It writes only for an element that claims it. */
class KeymapStorage {
  /** False once storage has turned out to be blocked or full. */
  isLasting = true;
  readonly #claims = new Set<Claim>();
  readonly #keymap = pageKeymaps().keymap;
  /** It outlasts the claim that named it. */
  #key = DEFAULT_KEY;
  /** The changes as they were stored when we last looked. */
  #base = emptyKeymap();
  #hasKeptAll = false;
  #isSyncing = false;
  #isAdopting = false;

  constructor() {
    this.#keymap.watch(() => {
      if (this.#claims.size) this.sync();
    });
    listen(window, 'storage pageshow', () => this.sync());
  }

  /** The keymap is being given what other pages have stored, which this one has not asked for. */
  get isAdopting(): boolean {
    return this.#isAdopting;
  }

  /** Returns the undo. */
  claim(element: Element, key: string | null): () => void {
    const claim: Claim = [element, key];
    this.#claims.add(claim);
    this.sync();
    return () => this.#claims.delete(claim);
  }

  sync(): void {
    if (this.#isSyncing) return;
    const claim = decidingClaim([...this.#claims]);
    const kept = this.#keptFor(claim);
    // A page that has nothing to store is not told of storage's faults.
    const reportTo = kept === 'nothing' ? undefined : claim?.[0];

    this.#isSyncing = true;
    try {
      if (claim) this.#takeUp(claim, kept);
      this.#exchange(kept, reportTo);
      this.isLasting = true;
    } catch (error) {
      this.isLasting = false;
      const problem = `Changes to shortcuts won't last, because they can't be stored: ${messageOf(error)}`;
      if (reportTo) reportProblem(reportTo, problem);
    }
    this.#isSyncing = false;
    pageEngine().registry.changed();
  }

  #keptFor(claim: Claim | undefined): Kept {
    if (!claim) return 'nothing';
    if (!isForSwitchAlone(claim)) return 'all';
    const { singleKeys } = this.#keymap.changes;
    const isSwitched = singleKeys !== undefined && singleKeys !== this.#base.singleKeys;
    return isSwitched ? 'switch' : 'nothing';
  }

  #readOurs(): KeymapData {
    return readKeymap(this.#keymap.changes, pageEngine().settings);
  }

  /** Goes over to a claim's key. Nothing that came from one key is carried to another. */
  #takeUp([, named]: Claim, kept: Kept): void {
    const key = named || DEFAULT_KEY;
    if (kept === 'all' && !this.#hasKeptAll) {
      // What the page has changed by itself so far is kept from now on.
      this.#adopt(merge(emptyKeymap(), this.#base, this.#readOurs()));
      this.#base = emptyKeymap();
      this.#hasKeptAll = true;
    } else if (key !== this.#key) {
      this.#base = this.#readOurs();
    }
    this.#key = key;
  }

  #exchange(kept: Kept, reportTo: Element | undefined): void {
    const [slot, stored] = read(this.#key, reportTo);
    const merged = merge(stored, this.#base, this.#readOurs());
    if (kept === 'all') this.#keymap.changes = textOf(merged);
    else this.#adopt(merged);
    // If storing fails, what this tab has changed is still told from what is stored.
    this.#base = stored;
    const next = toStore(kept, stored, merged);
    const text = textOf(next);
    if (text !== textOf(stored)) localStorage.setItem(slot, text);
    this.#base = next;
  }

  #adopt(changes: KeymapData): void {
    const text = textOf(changes);
    this.#isAdopting = true;
    try {
      this.#keymap.changes = text;
    } finally {
      this.#isAdopting = false;
    }
  }
}

export const keymapStorage = (): KeymapStorage => oncePerPage('storage', () => new KeymapStorage());
