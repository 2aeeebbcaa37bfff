// A visitor's change to a command's keys: what it would run into, and how it is carried out.
import type { Sequence } from '../keys/chord.js';
import { overlaps } from '../keys/overlap.js';
import { identityOf, spell } from '../keys/spell.js';
import { mayCompete } from './conflicts.js';
import type { Engine } from './engine.js';
import { reservedOn } from './reserved.js';

export interface Rival {
  command: string;
  /** Its alternative that is in the way. */
  steps: Sequence;
  /** The keys are not the same, but one is the start of the other. Both can stay, and the shorter one waits. */
  isPrefix: boolean;
}

export interface Edit {
  command: string;
  /** All its alternatives after the change. */
  keys: Sequence[];
  added: Sequence[];
  removed: Sequence[];
  rivals: Rival[];
  blocked: Sequence | undefined;
  reserved: Sequence | undefined;
}

/** What becomes of the rivals: they get the keys that the command gives up, lose theirs, or stay as they are. */
export type Resolution = 'swap' | 'replace' | 'keep';

/** Returns the function that takes some sequences out of a list, however they are spelt. */
function subtraction({ settings: { platform } }: Engine): (list: Sequence[], unwanted: Sequence[]) => Sequence[] {
  const isSame = (a: Sequence, b: Sequence): boolean => identityOf(a, platform) === identityOf(b, platform);
  return (list, unwanted) => list.filter((steps) => !unwanted.some((other) => isSame(steps, other)));
}

export const keysNow = ({ registry }: Engine, command: string): Sequence[] =>
  registry.withId(command).at(-1)?.assigned ?? [];

/** The keys that a command has when the visitor has changed nothing. */
export function defaultKeys({ keymap, registry }: Engine, command: string): Sequence[] {
  return (
    keymap.pageKeys(command) ?? registry.withId(command).findLast(({ declared }) => declared.length)?.declared ?? []
  );
}

export function planEdit(engine: Engine, command: string, wanted: Sequence[]): Edit {
  const without = subtraction(engine);
  const keys = wanted.filter((steps, index) => without([steps], wanted.slice(0, index)).length);
  const now = keysNow(engine, command);
  const added = without(keys, now);
  const own = engine.registry.withId(command);

  const rivals = new Map<string, Rival>();
  for (const other of engine.registry.all) {
    if (other.id === command || !own.some((binding) => mayCompete(binding, other))) continue;
    for (const steps of other.assigned) {
      const clash = added.find((one) => overlaps(one, steps, engine.settings.platform));
      if (clash)
        rivals.set(`${other.id}\n${spell([steps])}`, {
          command: other.id,
          steps,
          isPrefix: clash.length !== steps.length,
        });
    }
  }
  // The page's own choice is not held against the visitor who goes back to it.
  const chosen = without(added, defaultKeys(engine, command));
  return {
    command,
    keys,
    added,
    removed: without(now, keys),
    rivals: [...rivals.values()],
    blocked: chosen.find((steps) => engine.keymap.isBlocked(steps)),
    reserved: chosen.find(reservedOn(engine.settings.platform)),
  };
}

/** The ways in which an edit can be carried out. With none, it can't be. */
export function resolutionsOf({ keymap }: Engine, { command, rivals, removed, blocked }: Edit): Resolution[] {
  if (blocked || keymap.isLocked(command)) return [];
  const canMove = rivals.length > 0 && rivals.every((rival) => !keymap.isLocked(rival.command));
  const canSwap = canMove && rivals.length === 1 && removed.length > 0 && !keymap.isBlocked(removed[0]!);
  const canKeep = rivals.every(({ isPrefix }) => isPrefix);
  return ([canSwap && 'swap', canMove && 'replace', canKeep && 'keep'] as const).filter((resolution) => !!resolution);
}

/** Makes it one change to the keymap, so that nobody sees half of a swap. */
export function applyEdit(engine: Engine, { command, keys, removed, rivals }: Edit, resolution: Resolution): void {
  const without = subtraction(engine);
  const wanted = new Map([[command, keys]]);
  for (const rival of resolution === 'keep' ? [] : rivals) {
    const before = wanted.get(rival.command) ?? keysNow(engine, rival.command);
    const inItsPlace = resolution === 'swap' ? without(removed.slice(0, 1), before) : [];
    wanted.set(
      rival.command,
      before.flatMap((steps) => (without([steps], [rival.steps]).length ? [steps] : inItsPlace)),
    );
  }

  const { changes } = engine.keymap;
  const commands = new Map(Object.entries(changes.commands));
  for (const [id, alternatives] of wanted) {
    const defaults = defaultKeys(engine, id);
    const isDefault = !without(alternatives, defaults).length && !without(defaults, alternatives).length;
    if (isDefault) commands.delete(id);
    else commands.set(id, spell(alternatives) || null);
  }
  engine.keymap.changes = { ...changes, commands: Object.fromEntries(commands) };
}
