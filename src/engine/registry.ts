import type { KeyStream } from '../input/key-stream.js';
import type { Press } from '../input/press.js';
import type { Sequence } from '../keys/chord.js';
import { guarded } from '../keys/error.js';
import { SequenceNode, addSequence } from '../keys/sequence-tree.js';
import { type Assignment, type Binding, type Keeper, Match, type Route } from './binding.js';
import { keyDownAt } from '../input/unsent-event.js';

/** Gives bindings other keys than those that they were written with. */
export interface Assigner {
  /** Hears of each binding that is routed. Gives nothing if that keeps its own keys. */
  assignmentOf(binding: Binding): Assignment | undefined;
  forget(binding: Binding): void;
  /** The declared alternative that these steps are, or have taken the place of. */
  declaredFor(binding: Binding, steps: Sequence): Sequence;
  keysOf(command: string): Sequence[] | undefined;
}

/** The bindings of one engine, and the tree of their keys. */
export class Registry implements Keeper {
  readonly root = new SequenceNode<Route>();
  /** The longest time that any binding has asked for between two steps. */
  longestTimeout = 0;
  /** Some binding has asked to fire in text fields. Until then, typing needs no look at the bindings. */
  hasHadFieldBindings = false;
  assigner?: Assigner;
  /** Calls the handler of a match. */
  runner = (match: Match, event: KeyboardEvent): unknown => guarded(() => match.binding.handler(event, match));
  /** Called before the bindings are read, to bring them up to date. */
  sync?: () => void;
  /** Puts off telling watchers that bindings have come or gone. */
  defer = (tell: () => void): void => queueMicrotask(tell);
  /** Called when a binding has come, gone or got other keys. */
  onRoutesChange?: () => void;

  /** Each binding, with what takes its routes out of the tree. */
  readonly #routes = new Map<Binding, (() => void)[]>();
  readonly #input: KeyStream;
  #isChangeDue = false;

  constructor(input: KeyStream) {
    this.#input = input;
  }

  /** Brings them up to date, and gives them oldest first. */
  bindings(): Binding[] {
    this.sync?.();
    return [...this.#routes.keys()];
  }

  add(binding: Binding): void {
    this.longestTimeout = Math.max(this.longestTimeout, binding.options.sequenceTimeout ?? 0);
    if (binding.options.inFields) this.hasHadFieldBindings = true;
    this.#route(binding);
    this.#changedSoon();
  }

  remove(binding: Binding): void {
    const routes = this.#routes.get(binding);
    if (!routes) return;
    this.#routes.delete(binding);
    for (const remove of routes) remove();
    this.assigner?.forget(binding);
    this.onRoutesChange?.();
    this.#changedSoon();
  }

  /** Gives every binding its keys again, after what they depend on has changed. */
  reroute(): void {
    for (const binding of this.#routes.keys()) this.#route(binding);
    this.changed();
  }

  changed(): void {
    this.#input.changed();
  }

  /** Runs a binding's handler. Returns false if it can't run, or passes. */
  run(binding: Binding, steps: Sequence, presses: Press[], event = keyDownAt(null)): boolean {
    if (!this.#routes.has(binding) || !binding.enabled) return false;
    const match = new Match(binding, this.assigner?.declaredFor(binding, steps) ?? steps, presses);
    this.runner(match, event);
    return !match.isPassed;
  }

  /** Bindings come and go by the thousand, and as many caps may be watching, so they are told once. */
  #changedSoon(): void {
    if (this.#isChangeDue) return;
    this.#isChangeDue = true;
    this.defer(() => {
      this.#isChangeDue = false;
      this.changed();
    });
  }

  #route(binding: Binding): void {
    const { options } = binding;
    const { platform } = this.#input.settings;
    binding.assign(this.assigner?.assignmentOf(binding));
    this.#routes.get(binding)?.forEach((remove) => remove());
    const routes = binding.live.map((steps) =>
      addSequence(this.root, steps, { binding, steps }, platform, options.element),
    );
    this.#routes.set(binding, routes);
    options.site?.onKeys?.(options.site.owner, binding.enabled ? binding.live : []);
    this.onRoutesChange?.();
  }
}
