import type { Binding } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import type { Platform } from '../../keys/platform.js';
import { identityOf } from '../../keys/spell.js';
import { type Reservations, reservedOn } from '../conflicts/reserved.js';
import type { Keymap } from '../keymaps/keymap.js';
import { type Keymaps, keymaps } from '../keymaps/keymaps.js';

/** The alternatives of some commands, by id. */
export type KeysByCommand = Map<string, Sequence[]>;

/** Tells which keys an engine's commands have, and compares lists of keys in any spelling. */
export class Assignments {
  readonly engine: Engine;
  readonly keymap: Keymap;
  readonly reservations: Reservations;
  readonly #keymaps: Keymaps;

  constructor(engine: Engine, reservations = reservedOn) {
    this.engine = engine;
    this.reservations = reservations;
    this.#keymaps = engine.feature(keymaps);
    this.keymap = this.#keymaps.keymap;
  }

  get platform(): Platform {
    return this.engine.settings.platform;
  }

  bindingsOf(command: string): readonly Binding[] {
    return this.#keymaps.withId(command);
  }

  keysNow(command: string): Sequence[] {
    return this.bindingsOf(command).at(-1)?.assigned ?? [];
  }

  /** The keys that a command has when the visitor has changed nothing. */
  defaultKeys(command: string): Sequence[] {
    const declaring = this.bindingsOf(command).findLast(({ declared }) => declared.length);
    return this.keymap.pageKeys(command) ?? declaring?.declared ?? [];
  }

  has(list: Sequence[], steps: Sequence): boolean {
    return list.some((other) => identityOf(other, this.platform) === identityOf(steps, this.platform));
  }

  distinct(list: Sequence[]): Sequence[] {
    return list.filter((steps, index) => !this.has(list.slice(0, index), steps));
  }

  without(list: Sequence[], unwanted: Sequence[]): Sequence[] {
    return list.filter((steps) => !this.has(unwanted, steps));
  }

  areSame(one: Sequence[], other: Sequence[]): boolean {
    return !this.without(one, other).length && !this.without(other, one).length;
  }
}
