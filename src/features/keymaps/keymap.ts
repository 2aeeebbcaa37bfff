import type { Keys, Sequence } from '../../keys/chord.js';
import { guarded, refuse, warn as warnOnConsole } from '../../keys/error.js';
import type { JsonSource } from '../../keys/json-file.js';
import type { Checked } from '../../keys/literal.js';
import { parse } from '../../keys/parse.js';
import { identityOf, spell } from '../../keys/spell.js';
import {
  type Command,
  type KeymapData,
  type KeymapJson,
  type Warn,
  checkCommandCount,
  emptyKeymap,
  textOf,
  withoutKeys,
  readKeymap,
  readKeys,
  writeKeymap,
} from './format.js';
import type { Binding } from '../../engine/binding.js';
import type { Settings } from '../../input/settings.js';

/** The bindings that a keymap is for. */
interface Bindings {
  withId(id: string): readonly Binding[];
  /** Gives each its keys again. */
  reroute(): void;
}

/** The keys of commands, in two layers: the page's defaults, and a visitor's changes over them. */
export class Keymap {
  /** The page's defaults, by who gave them. A later source lies over an earlier one. */
  readonly #sources = new Map<object, KeymapData>();
  #defaults = emptyKeymap();
  #changes = emptyKeymap();
  readonly #watchers = new Set<(changes: KeymapJson) => void>();
  readonly #warnings = new Set<string>();
  readonly #settings: Settings;
  readonly #bindings: Bindings;

  /** @internal */
  constructor(settings: Settings, bindings: Bindings) {
    this.#settings = settings;
    this.#bindings = bindings;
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
    const commands = new Map(this.#changes.commands);
    commands.set(command, changed);
    this.#replaceChanges({ ...this.#changes, commands });
  }

  /** Undoes the visitor's change to one command, or all their changes. */
  reset(command?: string): void {
    if (command === undefined) return this.#replaceChanges(emptyKeymap());
    const commands = new Map(this.#changes.commands);
    commands.delete(command);
    this.#replaceChanges({ ...this.#changes, commands });
  }

  /** The visitor's changes alone. Set it to bring back what was kept. */
  get changes(): KeymapJson {
    return writeKeymap(this.#changes);
  }

  set changes(keymap: KeymapJson | JsonSource) {
    this.#replaceChanges(readKeymap(keymap, this.#settings, (message) => this.#warnOnce(message)));
  }

  /** Whether shortcuts that start with a plain character fire (WCAG 2.1.4). */
  get singleKeys(): boolean {
    return this.#changes.singleKeys ?? this.#defaults.singleKeys ?? true;
  }

  set singleKeys(singleKeys: boolean) {
    this.#replaceChanges({ ...this.#changes, singleKeys: !!singleKeys });
  }

  /** The keymap in force: the loaded defaults, with the visitor's changes laid over them. */
  toJSON(): KeymapJson {
    const commands = new Map(this.commands);
    for (const [id, change] of this.#changes.commands) {
      if (this.isLocked(id)) continue;
      commands.set(id, { ...change, ...withoutKeys(commands.get(id) ?? {}) });
    }
    return writeKeymap({ ...this.#defaults, ...this.#changes, commands });
  }

  /** @internal It changes no binding. */
  get isEmpty(): boolean {
    return !this.commands.size && !this.#changes.commands.size && this.singleKeys;
  }

  /** @internal The commands that the page's keymaps describe. */
  get commands(): ReadonlyMap<string, Command> {
    return this.#defaults.commands;
  }

  /** @internal Gives or replaces one source's defaults. Returns the ids of its commands. */
  provide(source: object, keymap: unknown, warn: Warn = warnOnConsole): string[] {
    const data = readKeymap(keymap, this.#settings, warn);
    this.#sources.set(source, data);
    this.#mergeSources();
    return [...data.commands.keys()];
  }

  /** @internal The same, for a source that only keeps some keys from visitors. */
  block(source: object, keys: Keys): void {
    this.provide(source, { commands: {}, blocked: keys });
  }

  /** @internal Takes one source's defaults away. */
  withdraw(source: object): void {
    if (!this.#sources.has(source)) return;
    this.#sources.delete(source);
    this.#mergeSources();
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
    return !!this.commands.get(id)?.locked || this.#bindings.withId(id).some(({ options }) => options.locked);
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

  /** A command's keys on this platform. Undefined if it says nothing of them. */
  #keysIn(command: Command | undefined): Sequence[] | undefined {
    const forPlatform = command?.[this.#settings.platform];
    const keys = forPlatform === undefined ? command?.keys : forPlatform;
    return keys === undefined ? undefined : parse(keys ?? [], this.#settings);
  }

  #mergeSources(): void {
    const sources = [...this.#sources.values()];
    const merged = sources.reduce((below, above) => ({ ...below, ...above }), emptyKeymap());
    merged.commands = new Map(sources.flatMap(({ commands }) => [...commands]));
    const blocked = sources.flatMap((source) => source.blocked ?? []);
    if (blocked.length) merged.blocked = readKeys(blocked, this.#settings);
    this.#defaults = merged;
    this.#bindings.reroute();
  }

  #replaceChanges(changes: KeymapData): void {
    // Changes get stored. Those that couldn't be are refused here, before anything has changed.
    checkCommandCount(changes.commands.size);
    const isSame = textOf(changes) === textOf(this.#changes);
    this.#changes = changes;
    if (isSame) return;
    this.#bindings.reroute();
    for (const watcher of this.#watchers) guarded(() => watcher(this.changes));
  }

  /** Storage sets the same changes again and again. */
  #warnOnce(message: string): void {
    if (!this.#warnings.has(message)) warnOnConsole(message);
    this.#warnings.add(message);
  }
}
