import type { Keys, Sequence } from '../keys/chord.js';
import { refuse } from '../keys/error.js';
import type { JsonSource } from '../keys/json-file.js';
import type { Checked } from '../keys/literal.js';
import { parse } from '../keys/parse.js';
import { identityOf, spell } from '../keys/spell.js';
import { guarded } from './hooks.js';
import { type Command, type KeymapData, type KeymapJson, readKeymap, readKeys, writeKeymap } from './keymap-format.js';
import type { Registry } from './registry.js';
import type { Settings } from './settings.js';

const emptyKeymap = (): KeymapData => ({ commands: new Map() });

/** The keys of commands, in two layers: the page's defaults, and a visitor's changes over them. */
export class Keymap {
  /** The page's defaults, by who gave them. A later source lies over an earlier one. */
  readonly #sources = new Map<object, KeymapData>();
  #defaults = emptyKeymap();
  #changes = emptyKeymap();
  readonly #watchers = new Set<(changes: KeymapJson) => void>();
  readonly #settings: Settings;
  readonly #registry: Registry;

  /** @internal */
  constructor(settings: Settings, registry: Registry) {
    this.#settings = settings;
    this.#registry = registry;
  }

  /** Takes a keymap as the page's defaults, in place of the last one loaded. A wrong one throws and changes nothing. */
  load(keymap: KeymapJson | JsonSource): void {
    this.provide(this, keymap);
  }

  /** Changes a command's keys, as a visitor would. `null` leaves it with none. */
  set<const K extends Keys>(command: string, keys: Checked<K> | null): void {
    if (typeof command !== 'string') refuse('A command id is a string.');
    if (this.isLocked(command)) refuse(`The command "${command}" is locked.`);
    const changed = { keys: readKeys(keys, this.#settings) };
    this.refuseBlocked(command, changed);
    this.#change({ commands: new Map(this.#changes.commands).set(command, changed) });
  }

  /** Undoes the visitor's change to one command, or all their changes. */
  reset(command?: string): void {
    if (command === undefined) return this.#change(emptyKeymap(), {});
    this.#change({ commands: new Map([...this.#changes.commands].filter(([id]) => id !== command)) });
  }

  /** The visitor's changes alone. Set it to bring back what was kept. */
  get changes(): KeymapJson {
    return writeKeymap(this.#changes);
  }

  set changes(keymap: KeymapJson | JsonSource) {
    this.#change(readKeymap(keymap, this.#settings), {});
  }

  /** Whether shortcuts that start with a plain character fire (WCAG 2.1.4). */
  get singleKeys(): boolean {
    return this.#changes.singleKeys ?? this.#defaults.singleKeys ?? true;
  }

  set singleKeys(singleKeys: boolean) {
    this.#change({ singleKeys: !!singleKeys });
  }

  /** The keymap in force: the loaded defaults, with the visitor's changes laid over them. */
  toJSON(): KeymapJson {
    const commands = new Map(this.commands);
    for (const [id, change] of this.#changes.commands) {
      const about = Object.entries(commands.get(id) ?? {}).filter(
        ([field]) => !/^(keys|mac|windows|linux)$/.test(field),
      );
      if (!this.isLocked(id)) commands.set(id, { ...change, ...Object.fromEntries(about) });
    }
    return writeKeymap({ ...this.#defaults, ...this.#changes, commands });
  }

  /** @internal The commands that the page's keymaps describe. */
  get commands(): ReadonlyMap<string, Command> {
    return this.#defaults.commands;
  }

  /** @internal Gives, replaces or withdraws one source's defaults. Returns the ids of its commands. */
  provide(source: object, ...keymap: [unknown?]): string[] {
    if (keymap.length) this.#sources.set(source, readKeymap(keymap[0], this.#settings));
    else if (!this.#sources.delete(source)) return [];
    const all = [...this.#sources.values()];
    const blocked = all.flatMap((data) => data.blocked ?? []).join(', ');
    const commands = new Map(all.flatMap((data) => [...data.commands]));
    this.#defaults = Object.assign({}, ...all, { commands }, blocked && { blocked }) as KeymapData;
    this.#registry.reroute();
    return [...(this.#sources.get(source)?.commands.keys() ?? [])];
  }

  /** @internal Calls `watcher` after each change by the visitor. Returns the undo. */
  watch(watcher: (changes: KeymapJson) => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** @internal */
  pageKeys(id: string): Sequence[] | undefined {
    return this.#keysIn(this.commands.get(id));
  }

  /** @internal */
  visitorKeys(id: string): Sequence[] | undefined {
    return this.commands.get(id)?.locked ? undefined : this.#keysIn(this.#changes.commands.get(id));
  }

  /** @internal */
  isLocked(id: string): boolean {
    return !!this.commands.get(id)?.locked || this.#registry.withId(id).some(({ options }) => options.locked);
  }

  /** @internal A sequence is blocked if it is, or starts with, keys that the page has blocked. */
  isBlocked(steps: Sequence): boolean {
    const identity = (some: Sequence): string => identityOf(some, this.#settings.platform);
    const blocked = parse(this.#defaults.blocked ?? [], this.#settings);
    return blocked.some((start) => identity(start) === identity(steps.slice(0, start.length)));
  }

  /** @internal */
  refuseBlocked(id: string, command: Command): void {
    const blocked = this.#keysIn(command)?.find((steps) => this.isBlocked(steps));
    if (blocked) refuse(`The command "${id}" can't have "${spell([blocked])}": the page has blocked it.`);
  }

  #keysIn(command: Command | undefined): Sequence[] | undefined {
    const { [this.#settings.platform]: keys = command?.keys } = command ?? {};
    return keys === undefined ? keys : parse(keys ?? [], this.#settings);
  }

  #change(change: Partial<KeymapData>, base: Partial<KeymapData> = this.#changes): void {
    const before = JSON.stringify(this.changes);
    this.#changes = { ...base, ...change } as KeymapData;
    if (JSON.stringify(this.changes) === before) return;
    this.#registry.reroute();
    for (const watcher of this.#watchers) guarded(() => watcher(this.changes));
  }
}
