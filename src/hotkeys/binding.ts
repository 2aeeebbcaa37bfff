import type { Keys, Sequence } from '../keys/chord.js';
import { refuse } from '../keys/error.js';
import { spell } from '../keys/spell.js';
import type { ModeNames } from './modes.js';
import type { Press } from './press.js';
import type { Registry } from './registry.js';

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
  /** Fires only if this returns true. It is asked whenever that matters, so keep it free of side effects. */
  when?: () => unknown;
  /** With `keyup`, the handler runs when the key is let go. */
  on?: 'keydown' | 'keyup';
  /** Fires on auto-repeat too. */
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
  /** Milliseconds allowed for each step of its sequences. */
  sequenceTimeout?: number;
  /** Unbinds after it has fired. */
  once?: boolean;
  /** Visitors can't change its keys. */
  locked?: boolean;
  enabled?: boolean;
  signal?: AbortSignal;
  /** @internal How it stands on the page, when markup declared it. */
  markup?: MarkupOptions;
}

export interface MarkupOptions {
  /** The element that declared it. */
  owner: Element;
  /** The owner and the listeners around it. The nearer one of them is around the focus, the better its claim. */
  scopes: Element[];
  /** The element that it acts on, when that is not the owner. */
  target?(): Element | null;
  /** The id of the one field in which it fires. */
  field?: string;
  /** It announces a command of a keymap for as long as nothing else has bound that command. */
  isStandIn?: boolean;
  /** That of the owner's earlier binding. */
  seniority?: number;
  defaultLabel?(): string;
  /** Its keys have been set or changed. */
  onKeys?(binding: Binding): void;
}

/** Refuses at the call what would otherwise go wrong at some later press. */
export function checkOptions({
  element,
  on = 'keydown',
  when,
  priority = 0,
  delay = 0,
  debounce = 0,
  sequenceTimeout = 0,
}: BindOptions): void {
  if (element !== undefined && element?.nodeType !== 1)
    refuse('The option "element" must be an element. Leave it out for the whole page.');
  if (on !== 'keydown' && on !== 'keyup') refuse('The option "on" must be "keydown" or "keyup".');
  if (when !== undefined && typeof when !== 'function') refuse('The option "when" must be a function.');
  for (const [name, value] of Object.entries({ priority, delay, debounce, sequenceTimeout })) {
    if (typeof value !== 'number' || Number.isNaN(value)) refuse(`The option "${name}" must be a number.`);
  }
}

/** What `bind` returns. For a map, it stands for all the bindings in it. */
export interface BindingControls {
  enabled: boolean;
  /** Runs the handler as if the keys had been pressed. Returns whether it did. */
  trigger(): boolean;
  unbind(): void;
}

export class Binding implements BindingControls {
  /** @internal */
  source: Keys;
  /** @internal */
  readonly handler: Handler;
  /** @internal */
  readonly options: BindOptions;
  /** @internal Its id in keymaps: the command, or else one made of the declared keys. */
  id = '';
  /** @internal The page's keys for it. */
  declared: Sequence[] = [];
  /** @internal The same, after the visitor's changes. */
  assigned: Sequence[] = [];
  /** @internal Those of `assigned` that the visitor has not turned off. */
  live: Sequence[] = [];
  /** @internal */
  modes: string[] = [];
  /** @internal A later binding has a higher one. */
  order = 0;
  /** @internal The same, but markup that is bound again keeps the one that it had. */
  seniority = 0;
  readonly #registry: Registry;
  #enabled: boolean;

  /** @internal */
  constructor(registry: Registry, source: Keys, handler: Handler, options: BindOptions) {
    this.#registry = registry;
    this.source = source;
    this.handler = handler;
    this.options = options;
    this.#enabled = options.enabled ?? true;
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
    this.#registry.changed();
  }

  trigger(): boolean {
    return this.#registry.run(this, [], []);
  }

  unbind(): void {
    this.#registry.remove(this);
  }
}

export const controlsOf = (bindings: Binding[]): BindingControls => ({
  get enabled() {
    return bindings.some(({ enabled }) => enabled);
  },
  set enabled(enabled) {
    for (const binding of bindings) binding.enabled = enabled;
  },
  trigger: () => bindings.some((binding) => binding.trigger()),
  unbind: () => bindings.forEach((binding) => binding.unbind()),
});
