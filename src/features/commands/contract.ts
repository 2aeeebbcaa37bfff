// What elements know of a page's commands. It is all plain data: no binding ever reaches them.
import type { Chord, Sequence } from '../../keys/chord.js';
import type { KeyEventLike, Stroke } from '../../keys/stroke.js';

/** Of the sequences that go on from one key, this many are shown. More would not be read. */
export const MOST_ONWARD = 12;

/** What the two commands of a list are called, in the visitor's language. */
export interface MoveLabels {
  nextRow: string;
  previousRow: string;
}

export interface NamedCommand {
  command: string;
  label: string;
  group: string;
}

/** One alternative of a command. */
export interface CommandKeys extends NamedCommand {
  steps: Sequence;
}

/** A command as a visitor sees it: all the bindings that share its id. */
export interface Entry extends NamedCommand {
  modes: string[];
  keys: Sequence[];
  /** Those of `keys` that would run it. The others are turned off, or go to another command first. */
  working: Sequence[];
  isActive: boolean;
  isLocked: boolean;
  isChanged: boolean;
}

/** The commands that can run from a place, all of them, or those of one mode. */
export type Selection = 'active' | 'all' | { mode: string };

export interface EntryOptions {
  /** The ids of the commands that go before all others. */
  first?: string[];
  /** The id of a command to leave out. */
  without?: string;
  /** Leaves out the commands that no keys would run. */
  needsKeys?: boolean;
  /** Leaves out the commands of a list's rows while none of those has the focus. */
  mustRun?: boolean;
}

/** How a keyboard stands before a key is pressed. */
export interface Situation {
  held: KeyEventLike[];
  /** The first steps of a sequence. With none, it is the sequence that has really been started, if any. */
  trail: Stroke[];
  /** The key would go to what has the focus, which may keep it. */
  isLive: boolean;
}

/** What a key would do. */
export interface KeyEffect {
  /** What a shortcut for it would be written as. A modifier has none. */
  chord?: Chord;
  runs?: CommandKeys;
  /** The sequences that it would go on with: up to `MOST_ONWARD`, and one more if there are others. */
  leadsTo: CommandKeys[];
  /** The browser or the system may keep it. */
  isReserved: boolean;
}

/** The commands as they are seen from one place. */
export interface Catalogue {
  selection: Selection;
  /** Takes the focus as it is now for the place, and goes on seeing the page from there when a dialog opens over it. */
  standAtFocus(): void;
  modes(): string[];
  /** Heading by heading, in the order of the page. Each is worked out only when it is read. */
  entries(options: EntryOptions): Iterable<Entry>;
  /** The same, as if `selection` were `all`. */
  allEntries(options: EntryOptions): Iterable<Entry>;
  /** Runs a command as its keys would from the place. */
  run(command: string): void;
  labelOf(command: string): string;
  /** Returns the function that tells what a key would do. Nothing is pressed. */
  foresee(situation: Situation): (stroke: Stroke) => KeyEffect;
}
