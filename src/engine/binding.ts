import type { Press } from '../input/press.js';
import type { Keys, Sequence } from '../keys/chord.js';
import type { Cursor } from '../keys/sequence-tree.js';
import { spell } from '../keys/spell.js';
import type { BindOptions, Terms } from './bind-options.js';
import { modeList } from './mode-names.js';

/** One firing of a binding. */
export class Match {
  readonly binding: Binding;
  /** @internal `keys`, parsed. */
  readonly declared: Sequence;
  /** @internal One for each step. None when the binding was triggered. */
  readonly presses: Press[];
  /** @internal */
  isPassed = false;

  /** @internal */
  constructor(binding: Binding, declared: Sequence, presses: Press[]) {
    this.binding = binding;
    this.declared = declared;
    this.presses = presses;
  }

  /** The declared alternative that matched, in its canonical spelling, even if a visitor has moved it. */
  get keys(): string {
    return spell([this.declared]);
  }

  get command(): string | undefined {
    return this.binding.options.command;
  }

  /** Hands the press on to the next binding, or to the browser if there is none. */
  readonly pass = (): void => {
    this.isPassed = true;
  };
}

export type Handler = (event: KeyboardEvent, match: Match) => unknown;

/** One alternative of one binding. */
export interface Route {
  binding: Binding;
  steps: Sequence;
}

/** A point that presses have reached among the routes. */
export type RouteCursor = Cursor<Route>;

/** The registry, as its bindings know it. */
export interface Keeper {
  run(binding: Binding, steps: Sequence, presses: Press[]): boolean;
  remove(binding: Binding): void;
  changed(): void;
}

/** What `bind` returns. For a map, it stands for all the bindings in it. */
export interface BindingControls {
  enabled: boolean;
  /** Runs the handler as if the keys had been pressed. Returns whether it did. */
  trigger(): boolean;
  unbind(): void;
}

/** A binding's keys as its author has left them. */
export interface OwnKeys {
  /** As text, to be read again when an alias changes. */
  source: Keys;
  written: Sequence[];
  /** The modes that `unbind` has taken it out of. */
  leftModes?: string[];
}

/** A binding's keys and modes once a keymap has had its say. */
export interface Assignment {
  /** The page's keys for it. */
  declared: Sequence[];
  /** The same, after the visitor's changes. */
  assigned: Sequence[];
  /** Those of `assigned` that the visitor has not turned off. */
  live: Sequence[];
  modes: string[];
}

function withoutKeymap({ written }: OwnKeys, { mode }: BindOptions): Assignment {
  return { declared: written, assigned: written, live: written, modes: modeList(mode) };
}

export class Binding implements BindingControls, Terms {
  /** @internal The keys that it was made with. */
  readonly original: Sequence[];
  /** @internal */
  readonly handler: Handler;
  /** @internal */
  readonly options: BindOptions;
  /** @internal A later binding has a higher one. */
  readonly order: number;
  readonly #keeper: Keeper;
  readonly #undos: (() => void)[] = [];
  #own: OwnKeys;
  #assignment: Assignment;
  #enabled: boolean;

  /** @internal */
  constructor(keeper: Keeper, order: number, own: OwnKeys, handler: Handler, options: BindOptions) {
    this.original = own.written;
    this.handler = handler;
    this.options = options;
    this.order = order;
    this.#keeper = keeper;
    this.#own = own;
    this.#assignment = withoutKeymap(own, options);
    this.#enabled = options.enabled ?? true;
  }

  /** @internal */
  get own(): Readonly<OwnKeys> {
    return this.#own;
  }

  /** @internal */
  get declared(): Sequence[] {
    return this.#assignment.declared;
  }

  /** @internal */
  get assigned(): Sequence[] {
    return this.#assignment.assigned;
  }

  /** @internal */
  get live(): Sequence[] {
    return this.#assignment.live;
  }

  /** @internal */
  get modes(): readonly string[] {
    const { modes } = this.#assignment;
    const { leftModes } = this.#own;
    return leftModes ? modes.filter((mode) => !leftModes.includes(mode)) : modes;
  }

  /** @internal Its order, but markup that is bound again keeps the one that it had. */
  get seniority(): number {
    return this.options.site?.seniority ?? this.order;
  }

  /** The keys that fire it now, in their canonical spelling. */
  get keys(): string {
    return spell(this.live);
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    this.#keeper.changed();
  }

  trigger(): boolean {
    return this.#keeper.run(this, [], []);
  }

  unbind(): void {
    this.#keeper.remove(this);
    for (const undo of this.#undos.splice(0)) undo();
  }

  /** @internal */
  onUnbind(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** @internal Other keys count once the registry has rerouted it. */
  amend(changes: Partial<OwnKeys>): void {
    this.#own = { ...this.#own, ...changes };
  }

  /** @internal For the registry, as it routes it. With no assignment, it has its own keys. */
  assign(assignment = withoutKeymap(this.#own, this.options)): void {
    this.#assignment = assignment;
  }
}
