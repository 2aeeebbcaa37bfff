import type { BindOptions } from '../../engine/bind-options.js';
import type { Binding, BindingControls, Handler } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import { Modes } from '../../engine/modes.js';
import type { HeldKey } from '../../input/key-state.js';
import type { Lock } from '../../input/locks.js';
import type { Keys } from '../../keys/chord.js';
import { refuse } from '../../keys/error.js';
import type { Checked, CheckedMap } from '../../keys/literal.js';
import { parse } from '../../keys/parse.js';
import { warnOfSplitChord } from '../../keys/split-chord.js';
import type { KeyEventLike } from '../../keys/stroke.js';
import { runCommand } from '../commands/run.js';
import { type Conflict, findConflicts } from '../conflicts/conflicts.js';
import type { Keymap } from '../keymaps/keymap.js';
import { keymaps } from '../keymaps/keymaps.js';
import { DIALOGS } from '../page/dialogs.js';
import { PageKeys } from '../page/page-keys.js';
import { type KeyTarget, PageLink } from '../page/page-link.js';
import { bindAll, controlsOf } from './bind.js';
import { EarlyBindings } from './early-bindings.js';
import type { AllHooks, Hooks } from './hooks.js';
import { type EngineOptions, type Scripting, scripting } from './scripting.js';
import { type PendingSequence, type Shortcut, describe, describePending } from './shortcut.js';
import { type UnbindOptions, unbindFrom } from './unbind.js';

export interface HotkeysOptions extends EngineOptions {
  /** Where it listens. Default: the page. With `null` it hears only what you `feed` or `attach` to it. */
  target?: KeyTarget | null;
}

/** An engine as scripts know it, with every feature. */
export class Hotkeys {
  /** The modes that are on. A binding that names a mode fires only in that mode. */
  readonly modes: Modes;
  /** The keys of commands: the page's defaults, and a visitor's changes over them. */
  readonly keymap: Keymap;
  /** @internal */
  readonly engine: Engine;
  readonly #link: PageLink;
  readonly #scripting: Scripting;
  readonly #early: EarlyBindings;

  /** @internal */
  constructor(link: PageLink, options: EngineOptions = {}) {
    const { engine } = link;
    this.engine = engine;
    this.#link = link;
    link.surroundings.dialogs = DIALOGS;
    this.#scripting = engine.feature(scripting);
    this.#early = new EarlyBindings(link);
    this.keymap = engine.feature(keymaps).keymap;
    this.modes = new Modes(() => engine.registry.changed());
    engine.referee.distanceToModes = (names) => this.modes.distanceTo(names);
    this.configure(options);
  }

  /** Changes the given settings and keeps the others. Aliases are added to those that it has. */
  configure(options: EngineOptions): void {
    this.#scripting.configure(options);
  }

  /** Runs a handler when its keys are pressed. It also takes an object of handlers by their keys. */
  bind<const K extends Keys>(keys: Checked<K>, handler: Handler, options?: BindOptions): Binding;
  bind<Names extends string | number>(handlers: CheckedMap<Names, Handler>, options?: BindOptions): BindingControls;
  bind(keys: unknown, handler?: unknown, options: BindOptions = {}): BindingControls {
    const isMap = typeof keys === 'object' && keys && !Array.isArray(keys);
    if (isMap) return controlsOf(this.#bindAll(Object.entries(keys as Record<string, Handler>), handler ?? {}));
    return this.#bindAll([[keys as Keys, handler as Handler]], options)[0]!;
  }

  /** Takes these keys away from every binding that `bind` made, or with no keys, removes them all. Markup stays. */
  unbind<const K extends Keys>(keys?: Checked<K>, options: UnbindOptions = {}): void {
    const { registry, settings } = this.engine;
    if (typeof options !== 'object') refuse('The options of unbind are an object, such as { mode: "list" }.');
    const unwanted = keys === undefined ? undefined : parse(keys, settings);
    warnOfSplitChord(keys);
    const bindings = registry.bindings().filter((binding) => !binding.options.site);
    unbindFrom(bindings, unwanted, options, settings.platform);
    registry.reroute();
  }

  /** Runs a command, wherever the focus is. Returns whether any binding took it. */
  trigger(command: string): boolean {
    return runCommand(this.engine, command);
  }

  /** Adds hooks. Returns the function that removes them. */
  use(hooks: Hooks): () => void;
  /** @internal */
  use(hooks: AllHooks): () => void;
  use(hooks: AllHooks): () => void {
    this.#link.wake();
    return this.#scripting.use(hooks);
  }

  /** Gives the engine a `keydown` (the default), a `keyup` or a `blur`. Returns whether a shortcut took it. */
  feed(source: KeyEventLike): boolean {
    const event = source as KeyboardEvent;
    const { input } = this.engine;
    if (event.type === 'blur') input.releaseAll(event);
    else if (event.type === 'keyup') input.keyUp(event);
    else return this.engine.resolve(input.keyDown(event));
    return false;
  }

  /** Listens here too: on an element, or the document of a same-origin iframe. Returns the undo. */
  attach(target: KeyTarget): () => void {
    return this.#link.attach(target);
  }

  /** Removes the engine's bindings and listeners. */
  destroy(): void {
    this.unbind();
    this.feed({ type: 'blur' });
    this.#link.detachAll();
  }

  /** Turns every shortcut off until `resume`. */
  pause(): void {
    this.#scripting.setPaused(true);
    this.engine.cancel();
  }

  /** Ends a `pause`. */
  resume(): void {
    this.#scripting.setPaused(false);
  }

  /** The keys that are down, in the order that they were pressed. */
  get held(): HeldKey[] {
    this.#link.wake();
    return this.engine.input.held;
  }

  /** Whether Caps Lock, Num Lock or Scroll Lock is on, as far as key events have told. */
  isLocked(lock: Lock): boolean {
    this.#link.wake();
    return this.engine.input.isLocked(lock);
  }

  /** The sequence that has been started, and what may follow. */
  get pending(): PendingSequence | undefined {
    const { pending } = this.engine.dispatcher;
    return pending && describePending(pending, this.#describer());
  }

  /** Every binding, oldest first. */
  list(): Shortcut[] {
    return this.engine.registry.bindings().map(this.#describer());
  }

  /** Shortcuts that are in each other's way, and those whose keys the browser or the system keeps. */
  conflicts(): Conflict<Shortcut>[] {
    const found = findConflicts(this.engine.registry.bindings(), this.engine.settings.platform);
    return found.map((conflict) => ({ ...conflict, shortcuts: conflict.shortcuts.map(this.#describer()) }));
  }

  #bindAll(handlers: [Keys, Handler][], options: BindOptions): Binding[] {
    const bindings = bindAll(this.engine, handlers, options);
    this.#link.wake();
    for (const binding of bindings) this.#early.serve(binding);
    return bindings;
  }

  #describer(): (binding: Binding) => Shortcut {
    const { referee } = this.engine;
    const { place } = referee;
    return (binding) => describe(binding, this.keymap, !referee.obstacleTo(binding, place));
  }
}

/** An engine of its own, apart from the page's. */
export function createHotkeys({ target = globalThis.document, ...options }: HotkeysOptions = {}): Hotkeys {
  return new Hotkeys(new PageLink(new PageKeys(), target), options);
}
