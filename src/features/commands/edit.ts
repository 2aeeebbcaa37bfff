// A visitor's change to a command's keys: what it would run into, and how it is carried out.
import type { Engine } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import { overlaps } from '../../keys/overlap.js';
import { identityOf, spell } from '../../keys/spell.js';
import { mayCompete } from '../conflicts/conflicts.js';
import { reservedOn } from '../conflicts/reserved.js';
import { readKeymap } from '../keymaps/format.js';
import { idOf } from '../keymaps/ids.js';
import type { Keymap } from '../keymaps/keymap.js';
import { type Keymaps, keymaps } from '../keymaps/keymaps.js';
import { type Branch, type Cargo, type Slot, isBranch, isSameSlot, nameOfSlot } from './cargo.js';

/** Another command's alternative that is in the way. */
export interface Rival extends Required<Slot> {
  /** The keys are not the same, but one is the start of the other. Both can stay, and the shorter one waits. */
  isPrefix: boolean;
}

export interface Edit {
  cargo: Cargo;
  /** Its keys after the change: all of a command's alternatives, or the start of a branch. */
  keys: Sequence[];
  /** The alternatives that each command will have. */
  wanted: Map<string, Sequence[]>;
  /** The keys that a rival would get in a swap. */
  vacated: Sequence | undefined;
  rivals: Rival[];
  blocked: Sequence | undefined;
  reserved: Sequence | undefined;
}

/** What becomes of the rivals: they get the keys that the command gives up, lose theirs, or stay as they are. */
export type Resolution = 'swap' | 'replace' | 'keep';

export class Edits {
  readonly keymap: Keymap;
  readonly #engine: Engine;
  readonly #keymaps: Keymaps;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#keymaps = engine.feature(keymaps);
    this.keymap = this.#keymaps.keymap;
  }

  /** The branch that these slots are on, with its sequences that are off for now. */
  branchOf(shown: Required<Slot>[], length: number): Branch {
    const { registry, settings } = this.#engine;
    const start = shown[0]!.steps.slice(0, length);
    const bindings = shown.flatMap(({ command }) => this.#keymaps.withId(command));
    const goesOn = (steps: Sequence): boolean => steps.length > length && overlaps(start, steps, settings.platform);
    const longer = registry.all
      .filter((other) => bindings.some((binding) => binding === other || mayCompete(binding, other)))
      .flatMap((other) => other.assigned.filter(goesOn).map((steps) => ({ command: idOf(other), steps })));
    const slots = new Map([...shown, ...longer].map((slot) => [nameOfSlot(slot), slot]));
    return { steps: start, slots: [...slots.values()] };
  }

  /** Giving a slot these keys or a branch this start, or with none, removing it. */
  planPut(cargo: Cargo, steps?: Sequence): Edit {
    return isBranch(cargo) ? this.#planBranch(cargo, steps) : this.#planSlot(cargo, steps);
  }

  planReset(command: string): Edit {
    return this.#planCommand(command, this.#defaultKeys(command));
  }

  /** The ways in which an edit can be carried out. With none, it can't be. */
  resolutionsOf({ wanted, rivals, vacated, blocked }: Edit): Resolution[] {
    const { keymap } = this;
    if (blocked || [...wanted.keys()].some((command) => keymap.isLocked(command))) return [];
    const canMove = rivals.length > 0 && rivals.every((rival) => !keymap.isLocked(rival.command));
    const canSwap = canMove && rivals.length === 1 && vacated && !keymap.isBlocked(vacated);
    const resolutions: Resolution[] = [];
    if (canSwap) resolutions.push('swap');
    if (canMove) resolutions.push('replace');
    if (rivals.every(({ isPrefix }) => isPrefix)) resolutions.push('keep');
    return resolutions;
  }

  /** Makes it one change to the keymap, so that nobody sees half of a swap. */
  apply(edit: Edit, resolution: Resolution): void {
    const wanted = new Map(edit.wanted);
    const displaced = resolution === 'keep' ? [] : edit.rivals;
    for (const rival of displaced) {
      const before = wanted.get(rival.command) ?? this.#keysNow(rival.command);
      const inItsPlace = resolution === 'swap' ? this.#without([edit.vacated!], before) : [];
      const after = before.flatMap((steps) => (this.#has([rival.steps], steps) ? inItsPlace : [steps]));
      wanted.set(rival.command, after);
    }

    const { changes } = this.keymap;
    const commands = new Map(Object.entries(changes.commands));
    for (const [id, alternatives] of wanted) {
      const defaults = this.#defaultKeys(id);
      const differences = [...this.#without(alternatives, defaults), ...this.#without(defaults, alternatives)];
      if (differences.length) commands.set(id, spell(alternatives) || null);
      else commands.delete(id);
    }
    this.keymap.changes = { ...changes, commands: Object.fromEntries(commands) };
  }

  /** Takes a file in place of all the visitor's changes. A wrong one throws and changes nothing. */
  importFile(bytes: ArrayBuffer): void {
    const { commands } = readKeymap(bytes, this.#engine.settings);
    for (const [id, command] of commands) this.keymap.refuseBlocked(id, command);
    this.keymap.changes = bytes;
  }

  #planSlot(slot: Slot, steps?: Sequence): Edit {
    const { command } = slot;
    const keys = [...this.#keysNow(command)];
    const index = keys.findIndex((old) => isSameSlot(slot, { command, steps: old }));
    const replacement = steps ? [steps] : [];
    if (index < 0) keys.push(...replacement);
    else keys.splice(index, 1, ...replacement);
    return this.#planCommand(command, keys);
  }

  #planCommand(command: string, alternatives: Sequence[]): Edit {
    const keys = this.#distinct(alternatives);
    const wanted = new Map([[command, keys]]);
    const [vacated] = this.#without(this.#keysNow(command), keys);
    return { cargo: { command }, keys, wanted, vacated, ...this.#obstaclesTo(wanted) };
  }

  #planBranch(branch: Branch, start?: Sequence): Edit {
    const restOf = (steps: Sequence): Sequence => steps.slice(branch.steps.length);
    const moved = (steps: Sequence): Sequence[] => (start ? [[...start, ...restOf(steps)]] : []);
    const wanted = new Map<string, Sequence[]>();
    for (const { command, steps } of branch.slots) {
      const before = wanted.get(command) ?? this.#keysNow(command);
      wanted.set(command, this.#distinct(before.flatMap((old) => (this.#has([steps], old) ? moved(old) : [old]))));
    }
    const obstacles = this.#obstaclesTo(wanted);
    const [rival] = obstacles.rivals;
    const vacated = rival && [...branch.steps, ...restOf(rival.steps)];
    return { cargo: branch, keys: start ? [start] : [], wanted, vacated, ...obstacles };
  }

  #obstaclesTo(wanted: Edit['wanted']): Pick<Edit, 'rivals' | 'blocked' | 'reserved'> {
    const rivals = new Map<string, Rival>();
    const chosen: Sequence[] = [];
    for (const [command, keys] of wanted) {
      const added = this.#without(keys, this.#keysNow(command));
      for (const rival of this.#rivalsFor(command, added, wanted)) rivals.set(nameOfSlot(rival), rival);
      // The page's own choice is not held against the visitor who goes back to it.
      chosen.push(...this.#without(added, this.#defaultKeys(command)));
    }
    return {
      rivals: [...rivals.values()],
      blocked: chosen.find((steps) => this.keymap.isBlocked(steps)),
      reserved: chosen.find(reservedOn(this.#engine.settings.platform)),
    };
  }

  *#rivalsFor(command: string, added: Sequence[], wanted: Edit['wanted']): Generator<Rival> {
    const { registry, settings } = this.#engine;
    const own = this.#keymaps.withId(command);
    for (const other of registry.all) {
      const id = idOf(other);
      if (id === command || !own.some((binding) => mayCompete(binding, other))) continue;
      for (const steps of other.assigned) {
        const clash = added.find((one) => overlaps(one, steps, settings.platform));
        const isInTheWay = clash && this.#has(wanted.get(id) ?? other.assigned, steps);
        if (isInTheWay) yield { command: id, steps, isPrefix: clash.length !== steps.length };
      }
    }
  }

  #keysNow(command: string): Sequence[] {
    return this.#keymaps.withId(command).at(-1)?.assigned ?? [];
  }

  /** The keys that a command has when the visitor has changed nothing. */
  #defaultKeys(command: string): Sequence[] {
    const declaring = this.#keymaps.withId(command).findLast(({ declared }) => declared.length);
    return this.keymap.pageKeys(command) ?? declaring?.declared ?? [];
  }

  /** In any spelling. */
  #has(list: Sequence[], steps: Sequence): boolean {
    const { platform } = this.#engine.settings;
    return list.some((other) => identityOf(other, platform) === identityOf(steps, platform));
  }

  #distinct(list: Sequence[]): Sequence[] {
    return list.filter((steps, index) => !this.#has(list.slice(0, index), steps));
  }

  #without(list: Sequence[], unwanted: Sequence[]): Sequence[] {
    return list.filter((steps) => !this.#has(unwanted, steps));
  }
}
