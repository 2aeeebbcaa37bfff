import type { Keys, Sequence } from '../keys/chord.js';
import { refuse } from '../keys/error.js';
import type { Checked, CheckedMap } from '../keys/literal.js';
import { parse } from '../keys/parse.js';
import { platformOf, currentPlatform } from '../keys/platform.js';
import { identityOf, spell } from '../keys/spell.js';
import { warnOfStrayComma } from '../keys/stray-comma.js';
import type { KeyEventLike } from '../keys/stroke.js';
import { type BindOptions, Binding, type BindingControls, type Handler, checkOptions, controlsOf } from './binding.js';
import { type Conflict, findConflicts } from './conflicts.js';
import { Dispatcher } from './dispatcher.js';
import { type HeldKey, HeldKeys } from './held-keys.js';
import { type AllHooks, HookSet, type Hooks } from './hooks.js';
import { Intake } from './intake.js';
import type { Keymap } from './keymap.js';
import type { Lock } from './locks.js';
import { Matcher } from './matcher.js';
import { Modes } from './modes.js';
import { Referee } from './referee.js';
import { Registry } from './registry.js';
import type { EngineOptions, Settings } from './settings.js';
import { type PendingSequence, type Shortcut, describe, describePending } from './shortcut.js';
import { NO_SURROUNDINGS, type Place, type Surroundings } from './surroundings.js';

/** Bindings, and the presses that fire them. It needs no DOM: `feed` it plain key objects. */
export class Engine {
  readonly modes: Modes;
  readonly keymap: Keymap;
  /** @internal */
  readonly settings: Settings = { platform: currentPlatform(), sequenceTimeout: 1500 };
  /** @internal */
  readonly registry: Registry;
  /** @internal */
  readonly referee: Referee;
  /** @internal */
  readonly intake: Intake;
  /** @internal */
  readonly dispatcher: Dispatcher;
  readonly #hooks = new HookSet();
  readonly #held = new HeldKeys(this.#hooks);
  readonly #surroundings: Surroundings;

  /** @internal */
  constructor(options: EngineOptions = {}, surroundings = NO_SURROUNDINGS) {
    const { settings } = this;
    this.#surroundings = surroundings;
    this.registry = new Registry(settings, this.#hooks, surroundings);
    this.keymap = this.registry.keymap;
    this.modes = new Modes(() => this.registry.changed());
    this.referee = new Referee(this.modes, surroundings);
    this.dispatcher = new Dispatcher(
      new Matcher(settings, this.registry, this.referee, this.#held),
      this.registry,
      this.referee,
    );
    this.intake = new Intake(settings, this.#hooks, surroundings, this.#held, this.dispatcher);
    this.configure(options);
  }

  /** Changes the given settings and keeps the others. Aliases are added to those that it has. */
  configure({ aliases, ...options }: EngineOptions): void {
    parse(Object.keys(aliases ?? {}), { aliases });
    const { platform, sequenceTimeout } = this.settings;
    Object.assign(this.settings, options, {
      aliases: { ...this.settings.aliases, ...aliases },
      platform: platformOf(options.platform ?? platform),
      sequenceTimeout: options.sequenceTimeout ?? sequenceTimeout,
    });
    if (aliases ?? options.platform) this.registry.reroute();
  }

  bind<const K extends Keys>(keys: Checked<K>, handler: Handler, options?: BindOptions): Binding;
  bind<Names extends string | number>(handlers: CheckedMap<Names, Handler>, options?: BindOptions): BindingControls;
  bind(keys: unknown, handler?: unknown, options: BindOptions = {}): BindingControls {
    const isMap = typeof keys === 'object' && keys && !Array.isArray(keys);
    const pairs = (isMap ? Object.entries(keys) : [[keys, handler]]) as [Keys, Handler][];
    const shared = isMap ? ((handler ?? {}) as BindOptions) : options;
    checkOptions(shared);
    // All are checked first, so that a wrong map binds nothing.
    const checked = pairs.map(([source, run]) => {
      const written = parse(source, this.settings);
      warnOfStrayComma(source, written, shared.markup?.owner);
      if (typeof run !== 'function') refuse(`The handler for "${String(source)}" is not a function.`);
      return [new Binding(this.registry, source, run, shared), written] as const;
    });
    this.#surroundings.wake();
    const bindings = checked.map(([binding, written]) => this.registry.add(binding, written));
    return isMap ? controlsOf(bindings) : bindings[0]!;
  }

  /** Takes these keys away from every binding that `bind` made, or with no keys, removes them all. Markup stays. */
  unbind<const K extends Keys>(keys?: Checked<K>): void {
    const identity = (steps: Sequence): string => identityOf(steps, this.settings.platform);
    const unwanted = keys === undefined ? undefined : parse(keys, this.settings).map(identity);
    for (const binding of this.registry.all.filter(({ options }) => !options.markup)) {
      const kept = unwanted ? binding.declared.filter((steps) => !unwanted.includes(identity(steps))) : [];
      if (unwanted && kept.length === binding.declared.length) continue;
      if (kept.length) binding.source = spell(kept);
      else binding.unbind();
    }
    this.registry.reroute();
  }

  /** Runs a command, wherever the focus is. Returns whether any binding took it. */
  trigger(command: string): boolean {
    const place = this.#surroundings.placeOf();
    this.#hooks.tell('sync');
    const able = this.registry.withId(command).filter((binding) => !this.referee.obstacleTo(binding));
    return able.sort((a, b) => this.referee.compare(a, b, place)).some((binding) => binding.trigger());
  }

  /** Adds hooks. Returns the function that removes them. */
  use(hooks: Hooks): () => void;
  /** @internal */
  use(hooks: AllHooks): () => void;
  use(hooks: AllHooks): () => void {
    this.#surroundings.wake();
    return this.#hooks.add(hooks);
  }

  /** Gives the engine a `keydown` (the default), a `keyup` or a `blur`. Returns whether a shortcut took it. */
  feed(source: KeyEventLike): boolean {
    const event = source as KeyboardEvent;
    if (event.type === 'blur') this.intake.releaseAll(event);
    else if (event.type === 'keyup') this.intake.keyUp(event);
    else return this.intake.resolve(this.intake.keyDown(event));
    return false;
  }

  pause(): void {
    this.intake.paused = true;
    this.dispatcher.cancel();
  }

  resume(): void {
    this.intake.paused = false;
  }

  /** The keys that are down, in the order that they were pressed. */
  get held(): HeldKey[] {
    this.#surroundings.wake();
    return this.#held.keys;
  }

  isLocked(lock: Lock): boolean {
    this.#surroundings.wake();
    return this.intake.locks.isOn(lock);
  }

  /** The sequence that has been started, and what may follow. */
  get pending(): PendingSequence | undefined {
    const { pending } = this.dispatcher;
    return pending && describePending(pending, this.#describer());
  }

  /** Every binding, oldest first. */
  list(): Shortcut[] {
    return this.registry.all.map(this.#describer());
  }

  conflicts(): Conflict<Shortcut>[] {
    const found = findConflicts(this.registry.all, this.settings.platform);
    return found.map((conflict) => ({ ...conflict, shortcuts: conflict.shortcuts.map(this.#describer()) }));
  }

  /** @internal The keys that run a command now, unless the page doesn't know it. */
  keysOf(command: string): Sequence[] | undefined {
    return (
      this.registry.withId(command).at(-1)?.live ?? this.keymap.visitorKeys(command) ?? this.keymap.pageKeys(command)
    );
  }

  /** @internal Where the focus is. */
  get place(): Place {
    return this.#surroundings.placeOf();
  }

  #describer(): (binding: Binding) => Shortcut {
    const { place } = this;
    return (binding) => describe(binding, this.keymap, !this.referee.obstacleTo(binding, place));
  }
}
