import type { Sequence } from '../keys/chord.js';
import type { ModeNames } from './mode-names.js';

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
  /** With `keyup`, the handler runs when the key is let go. If that is lost, the event's `type` says why, as `blur` does. */
  on?: 'keydown' | 'keyup';
  /** Fires on auto-repeat too. Default: only if it is `immediate`. */
  repeat?: boolean;
  /** Fires in text fields too, and takes the keys that operate the focused control. */
  inFields?: boolean;
  /** Leaves the browser's own action alone. */
  allowDefault?: boolean;
  /** Stops the key's event at `element`, or else at the document. */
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
  /** With `false`, it starts switched off. */
  enabled?: boolean;
  /** Unbinds when this is aborted. */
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
  /** Hears which keys fire it, whenever they are set. */
  onKeys?(owner: Element, keys: Sequence[]): void;
}

/** All that decides whether a binding may fire. A listener that acts on other keys than its own has these too. */
export interface Terms {
  readonly enabled: boolean;
  /** @internal */
  readonly modes: readonly string[];
  /** @internal */
  readonly options: BindOptions;
}
