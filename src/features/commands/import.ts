// A file of changes, laid over those that the visitor has.
import { type Command, type KeymapData, type KeymapJson, readKeymap, writeKeymap } from '../keymaps/format.js';
import { Keymap } from '../keymaps/keymap.js';
import type { Assignments, KeysByCommand } from './assignments.js';
import { type Obstacles, obstaclesTo } from './obstacles.js';

export interface Import extends Obstacles {
  file: KeymapData;
  /** The alternatives of this page's commands that it changes. */
  wanted: KeysByCommand;
  /** It has none of this page's commands. */
  isForeign: boolean;
}

/** With no `keys`, a command speaks only of some platforms, and what the visitor has for the others stays. */
const layOver = (below: Command | undefined, above: Command): Command =>
  above.keys === undefined ? { ...below, ...above } : above;

/** The visitor's changes as they would be with a file. What it doesn't mention stays. */
export function changesWith({ keymap, engine }: Assignments, file: KeymapData): KeymapJson {
  const changes = readKeymap(keymap.changes, engine.settings);
  const commands = new Map(changes.commands);
  for (const [id, command] of file.commands) commands.set(id, layOver(commands.get(id), command));
  return writeKeymap({ ...changes, ...file, commands });
}

/** Throws if the file has blocked keys, or would make more changes than a keymap holds. */
export function planImport(assignments: Assignments, file: KeymapData): Import {
  const { keymap, engine } = assignments;
  for (const [id, command] of file.commands) keymap.refuseBlocked(id, command);
  // A keymap with no bindings tells what the changes mean on this platform, and puts nothing in force.
  const trial = new Keymap(engine.settings, { withId: () => [], reroute: () => {} });
  trial.changes = changesWith(assignments, file);

  const known = [...file.commands.keys()].filter((id) => keymap.commands.has(id) || assignments.bindingsOf(id).length);
  const wanted: KeysByCommand = new Map();
  for (const command of known) {
    const keys = trial.visitorKeys(command);
    if (keys && !assignments.areSame(keys, assignments.keysNow(command))) wanted.set(command, keys);
  }
  return { file, wanted, isForeign: !known.length, ...obstaclesTo(assignments, wanted, true) };
}

/** The file without the commands that met an obstacle. There is none if that is all of them, or none of them. */
export function restOf({ file, locked, rivals, reserved, navigating }: Import): KeymapData | undefined {
  const commands = new Map(file.commands);
  for (const command of locked) commands.delete(command);
  for (const { challenger } of rivals) commands.delete(challenger);
  for (const { command } of [...reserved, ...navigating]) commands.delete(command);
  return commands.size && commands.size < file.commands.size ? { ...file, commands } : undefined;
}
