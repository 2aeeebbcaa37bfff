// A visitor's change to the keys of commands: how it is planned, and how it is carried out.
import type { Engine } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import { overlaps } from '../../keys/overlap.js';
import { spell } from '../../keys/spell.js';
import { mayCompete } from '../conflicts/conflicts.js';
import type { Reservations } from '../conflicts/reserved.js';
import { type KeymapJson, readKeymap } from '../keymaps/format.js';
import { idOf } from '../keymaps/ids.js';
import type { Keymap } from '../keymaps/keymap.js';
import { Assignments, type KeysByCommand } from './assignments.js';
import { type Branch, type Cargo, type Slot, isBranch, isSameSlot, nameOfSlot } from './cargo.js';
import { History } from './history.js';
import { type Import, changesWith, planImport, restOf } from './import.js';
import { type Obstacles, isNavigation, obstaclesTo } from './obstacles.js';
import { type Remark, remarksOnNewKeys } from './remarks.js';

/** A change by hand. */
export interface Edit extends Obstacles {
  cargo: Cargo;
  /** Its keys after the change: all of a command's alternatives, or the start of a branch. */
  keys: Sequence[];
  /** The alternatives that each command will have. */
  wanted: KeysByCommand;
  /** The keys that a rival would get in a swap. */
  vacated: Sequence | undefined;
}

export type Plan = Edit | Import;

export const isImport = (plan: Plan): plan is Import => 'file' in plan;

/** What becomes of the rivals: they get the keys that the command gives up, lose theirs, or stay as they are. */
export type Resolution = 'swap' | 'replace' | 'keep';

const vacatedBy = (plan: Plan): Sequence | undefined => (isImport(plan) ? undefined : plan.vacated);

/** What a visitor's changes say of one command. */
export type Change = KeymapJson['commands'][string];

export interface NewKeys {
  command: string;
  keys: Sequence[];
  /** They are those that it has when nothing is changed. */
  isDefault: boolean;
  earlier: Change | undefined;
}

/** A command that is back at its defaults is no change. */
const plainChange = ({ keys, isDefault }: NewKeys): Change | undefined => (isDefault ? undefined : spell(keys) || null);

/** For commands that are not a page's. */
interface EditsOptions {
  changeFor?: typeof plainChange;
  reservations?: Reservations;
}

export class Edits {
  readonly keymap: Keymap;
  readonly history: History;
  readonly #assignments: Assignments;
  readonly #changeFor: typeof plainChange;

  constructor(engine: Engine, { changeFor = plainChange, reservations }: EditsOptions = {}) {
    this.#changeFor = changeFor;
    this.#assignments = new Assignments(engine, reservations);
    this.keymap = this.#assignments.keymap;
    this.history = new History(this.keymap);
  }

  /** The branch that these slots are on, with its sequences that are off for now. */
  branchOf(shown: Required<Slot>[], length: number): Branch {
    const { engine, platform } = this.#assignments;
    const start = shown[0]!.steps.slice(0, length);
    const bindings = shown.flatMap(({ command }) => this.#assignments.bindingsOf(command));
    const goesOn = (steps: Sequence): boolean => steps.length > length && overlaps(start, steps, platform);
    const longer = engine.registry
      .bindings()
      .filter((other) => other.assigned.some(goesOn))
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
    return this.#planCommand(command, this.#assignments.defaultKeys(command));
  }

  /** Laying a file over the visitor's changes. A wrong one throws. */
  planImport(bytes: ArrayBuffer): Import {
    return planImport(this.#assignments, readKeymap(bytes, this.#assignments.engine.settings));
  }

  /** Importing only what met no obstacle. That may meet new ones, since the commands left out keep their keys. */
  planRest(whole: Import): Import | undefined {
    const rest = restOf(whole);
    return rest && planImport(this.#assignments, rest);
  }

  /** The steps before a Tab or an Enter, which may have been pressed only to end a recording. */
  beforeNavigation(steps: Sequence): Sequence | undefined {
    const index = steps.findIndex((chord) => isNavigation(chord, this.#assignments.platform));
    return index > 0 ? steps.slice(0, index) : undefined;
  }

  /** The ways in which a plan can be carried out. With none, it can't be. */
  resolutionsOf(plan: Plan): Resolution[] {
    const { locked, rivals, blocked } = plan;
    if (blocked.length || locked.length) return [];
    const vacated = vacatedBy(plan);
    const canMove = rivals.length > 0 && rivals.every(({ isLocked }) => !isLocked);
    const canSwap = canMove && rivals.length === 1 && vacated && !this.keymap.isBlocked(vacated);
    const resolutions: Resolution[] = [];
    if (canSwap) resolutions.push('swap');
    if (canMove) resolutions.push('replace');
    if (rivals.every(({ isPrefix }) => isPrefix)) resolutions.push('keep');
    return resolutions;
  }

  /** Makes it one change to the keymap, so that nobody sees half of a swap. */
  apply(plan: Plan, resolution: Resolution): Remark[] {
    const assignments = this.#assignments;
    const displaced = this.#displacedBy(plan, resolution);
    const touched = new Map([...plan.wanted, ...displaced]);
    const before = [...touched.keys()].map((command) => ({ command, keys: assignments.keysNow(command) }));
    // A file's commands are stored as it wrote them, with their keys for other platforms.
    const changes = isImport(plan)
      ? this.#withKeys(changesWith(assignments, plan.file), displaced)
      : this.#withKeys(this.keymap.changes, touched);
    this.history.track(() => {
      this.keymap.changes = changes;
    });

    const unbound = [...displaced].filter(([, keys]) => !keys.length);
    return [
      ...unbound.map(([command]): Remark => ({ kind: 'unbound', command })),
      ...before.flatMap(({ command, keys }) => remarksOnNewKeys(assignments, command, keys)),
    ];
  }

  resetAll(): void {
    this.history.track(() => this.keymap.reset());
  }

  switchSingleKeys(isOn: boolean): void {
    this.history.track(() => {
      this.keymap.singleKeys = isOn;
    });
  }

  /** The alternatives that the rivals are left with. */
  #displacedBy(plan: Plan, resolution: Resolution): KeysByCommand {
    const assignments = this.#assignments;
    const displaced: KeysByCommand = new Map();
    for (const { command, steps: lost } of resolution === 'keep' ? [] : plan.rivals) {
      const before = displaced.get(command) ?? plan.wanted.get(command) ?? assignments.keysNow(command);
      const inItsPlace = resolution === 'swap' ? assignments.without([vacatedBy(plan)!], before) : [];
      const after = before.flatMap((steps) => (assignments.has([lost], steps) ? inItsPlace : [steps]));
      displaced.set(command, after);
    }
    return displaced;
  }

  #withKeys(changes: KeymapJson, wanted: KeysByCommand): KeymapJson {
    const commands = new Map(Object.entries(changes.commands));
    for (const [command, keys] of wanted) {
      const isDefault = this.#assignments.areSame(keys, this.#assignments.defaultKeys(command));
      const change = this.#changeFor({ command, keys, isDefault, earlier: commands.get(command) });
      if (change === undefined) commands.delete(command);
      else commands.set(command, change);
    }
    return { ...changes, commands: Object.fromEntries(commands) };
  }

  #planSlot(slot: Slot, steps?: Sequence): Edit {
    const { command } = slot;
    const keys = [...this.#assignments.keysNow(command)];
    const index = keys.findIndex((old) => isSameSlot(slot, { command, steps: old }));
    const replacement = steps ? [steps] : [];
    if (index < 0) keys.push(...replacement);
    else keys.splice(index, 1, ...replacement);
    return this.#planCommand(command, keys);
  }

  #planCommand(command: string, alternatives: Sequence[]): Edit {
    const assignments = this.#assignments;
    const keys = assignments.distinct(alternatives);
    const wanted = new Map([[command, keys]]);
    const [vacated] = assignments.without(assignments.keysNow(command), keys);
    return { cargo: { command }, keys, wanted, vacated, ...obstaclesTo(assignments, wanted) };
  }

  #planBranch(branch: Branch, start?: Sequence): Edit {
    const assignments = this.#assignments;
    const tailOf = (steps: Sequence): Sequence => steps.slice(branch.steps.length);
    const moved = (steps: Sequence): Sequence[] => (start ? [[...start, ...tailOf(steps)]] : []);
    const wanted: KeysByCommand = new Map();
    for (const { command, steps } of branch.slots) {
      const before = wanted.get(command) ?? assignments.keysNow(command);
      const after = before.flatMap((old) => (assignments.has([steps], old) ? moved(old) : [old]));
      wanted.set(command, assignments.distinct(after));
    }
    const obstacles = obstaclesTo(assignments, wanted);
    const [rival] = obstacles.rivals;
    const vacated = rival && [...branch.steps, ...tailOf(rival.steps)];
    return { cargo: branch, keys: start ? [start] : [], wanted, vacated, ...obstacles };
  }
}
