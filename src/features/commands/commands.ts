import type { Engine, Extension } from '../../engine/engine.js';
import { pageEngine } from '../page/page-engine.js';
import type { CommandKeys, MoveLabels } from './contract.js';
import { Edits } from './edit.js';
import { firstRoutesOnward } from './foresee.js';
import { runCommand } from './run.js';
import { nameOf } from './viewpoint.js';

/** A sequence that has been started. */
export interface Started {
  stepsDone: number;
  /** The active commands that it can still lead to; of many, only the first. */
  leadsTo: CommandKeys[];
  /** Its steps so far are a shortcut too, which has fired or will when the time is up. */
  firesByItself: boolean;
  /** Lifts the time limit of its next step, for as long as `isNeeded` says so. */
  prolong(isNeeded: () => boolean): void;
  /** Drops it, unless it has gone on or ended since. */
  cancel(): void;
}

/** An engine's commands, for the elements that show them and change their keys. */
export interface Commands {
  readonly edits: Edits;
  started(moveLabels?: MoveLabels): Started | undefined;
  /** Runs a command, wherever the focus is. Returns whether anything took it. */
  run(command: string): boolean;
}

function startedOn(engine: Engine, moveLabels?: MoveLabels): Started | undefined {
  const { dispatcher, referee } = engine;
  const { pending } = dispatcher;
  if (!pending) return undefined;
  const { place } = referee;
  const active = firstRoutesOnward(pending, place.regions, ({ binding }) => !referee.obstacleTo(binding, place));
  return {
    stepsDone: pending.presses.length,
    leadsTo: active.map(({ binding, steps }) => ({ ...nameOf(engine, binding, moveLabels), steps })),
    firesByItself: pending.ready.length > 0 || !!pending.hasFired,
    prolong: (isNeeded) => dispatcher.prolong(isNeeded),
    cancel() {
      if (dispatcher.pending === pending) dispatcher.cancel();
    },
  };
}

export const commands: Extension<Commands> = {
  name: 'commands',
  install: (engine) => ({
    edits: new Edits(engine),
    started: (moveLabels) => startedOn(engine, moveLabels),
    run: (command) => runCommand(engine, command),
  }),
};

export const pageCommands = (): Commands => pageEngine().feature(commands);
