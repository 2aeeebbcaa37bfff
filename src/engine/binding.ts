import type { Press } from '../input/press.js';
import type { Keys, Sequence } from '../keys/chord.js';
import type { Cursor } from '../keys/sequence-tree.js';
import { spell } from '../keys/spell.js';
import type { ModeNames } from './mode-names.js';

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

export interface BindOptions {
  /** The id by which keymaps and `trigger` know it. */
  command?: string;
  /** Its text in help. */
  label?: string;
  /** Its heading in help. */
  group?: string;
  /** Fires only in these modes. */
  mode?: ModeNames;
  /** Fires only while the focus is inside this element. */
  element?: Element;
  /**
   * Fires only if this returns true. It is asked whenever that matters, so keep it free of side effects.
   * Where there is no press, as for help, the event has no key, and its target is what has the focus.
   */
  when?: (event: KeyboardEvent) => unknown;
  /** With `keyup`, the handler runs when the key is let go. */
  on?: 'keydown' | 'keyup';
  /** Fires on auto-repeat too. Default: only if it is `immediate`. */
  repeat?: boolean;
  /** Fires in text fields too, and takes the keys that operate the focused control. */
  inFields?: boolean;
  /** Leaves the browser's own action alone. */
  allowDefault?: boolean;
  stopPropagation?: boolean;
  /** Fires in the capture phase, before the page's listeners. */
  capture?: boolean;
  /** Among bindings for the same keys, the highest fires. Default: 0. */
  priority?: number;
  /** Milliseconds from each press to its handler. */
  delay?: number;
  /** Runs the handler once presses have stopped for this many milliseconds. */
  debounce?: number;
  /** Fires at once, though a longer sequence may need the press. That sequence still goes on. */
  immediate?: boolean;
  /** Milliseconds allowed for each step of its sequences. */
  sequenceTimeout?: number;
  /** Unbinds after it has fired. */
  once?: boolean;
  /** Visitors can't change its keys. */
  locked?: boolean;
  enabled?: boolean;
  signal?: AbortSignal;
  /** @internal */
  site?: Site;
  /** @internal It dispatches events, as every binding with a site does. */
  isAnnounced?: boolean;
}

export type Move = 'next' | 'previous';

/** Where on the page a binding was declared. */
export interface Site {
  /** The element that declared it. */
  owner: Element;
  /** The owner, and the listeners and regions around it. The nearer one of them is around the focus, the better its claim. */
  scopes: Element[];
  /** It works its owner, or its target, and goes by that element's name. */
  isControl?: boolean;
  /** The element that it acts on, when that is not the owner. */
  target?(): Element | null;
  /** The id of the one field in which it fires. */
  field?: string;
  /** It announces a command for as long as nothing else has bound that command. */
  isStandIn?: boolean;
  /** That of the owner's earlier binding. */
  seniority?: number;
  /** It moves the focus between the rows of its owner. */
  move?: Move;
  defaultLabel?(): string;
  /** Its keys have been set or changed. */
  onKeys?(binding: Binding): void;
}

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

export class Binding implements BindingControls {
  /** @internal Its own keys, as text. */
  source: Keys;
  /** @internal The same, parsed. */
  written: Sequence[];
  /** @internal The keys that it was made with. */
  readonly original: Sequence[];
  /** @internal */
  readonly handler: Handler;
  /** @internal */
  readonly options: BindOptions;
  /** @internal The page's keys for it. */
  declared: Sequence[] = [];
  /** @internal The same, after the visitor's changes. */
  assigned: Sequence[] = [];
  /** @internal Those of `assigned` that the visitor has not turned off. */
  live: Sequence[] = [];
  /** @internal */
  modes: string[] = [];
  /** @internal The modes that `unbind` has taken it out of. */
  leftModes?: string[];
  /** @internal A later binding has a higher one. */
  order = 0;
  /** @internal What is to be undone when it is unbound. */
  readonly undos: (() => void)[] = [];
  readonly #keeper: Keeper;
  #enabled: boolean;

  /** @internal */
  constructor(keeper: Keeper, source: Keys, written: Sequence[], handler: Handler, options: BindOptions) {
    this.#keeper = keeper;
    this.source = source;
    this.written = written;
    this.original = written;
    this.handler = handler;
    this.options = options;
    this.#enabled = options.enabled ?? true;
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
  }
}
