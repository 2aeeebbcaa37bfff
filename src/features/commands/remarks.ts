// What a change has led to that the visitor may not expect.
import { textFieldKeeps } from '../../dom/controls.js';
import type { Sequence } from '../../keys/chord.js';
import type { Platform } from '../../keys/platform.js';
import { ALT, CTRL, META } from '../../keys/stroke.js';
import { isTextTarget } from '../../keys/text-field.js';
import type { Assignments } from './assignments.js';
import type { Slot } from './cargo.js';
import { strokeFor } from './stroke-for.js';

/** A command has lost its last keys to another, or its new keys can't fire: at all, or in a field. */
export interface Remark extends Slot {
  kind: 'unbound' | 'singleKeysOff' | 'notInFields';
}

function getsPastField(steps: Sequence, platform: Platform): boolean {
  for (const chord of steps) {
    const stroke = strokeFor(chord, platform);
    if (textFieldKeeps(stroke, platform)) return false;
    // A field that has let a command chord through has no claim on the steps that follow.
    if (stroke.modifiers & (CTRL | ALT | META)) return true;
  }
  return true;
}

/** A command counts as used in fields if it is bound to one, or has had keys that work in them. */
function isShutOutOfField(assignments: Assignments, { command, steps }: Required<Slot>, before: Sequence[]): boolean {
  const worksInField = (keys: Sequence): boolean => getsPastField(keys, assignments.platform);
  const defaults = assignments.defaultKeys(command);
  if (worksInField(steps) || assignments.has(defaults, steps)) return false;
  const hasWorked = [...defaults, ...before].some(worksInField);
  return assignments
    .bindingsOf(command)
    .some(({ options }) => !options.inFields && (hasWorked || isTextTarget(options.element)));
}

/** About the keys that a command has now, and didn't have `before`. */
export function remarksOnNewKeys(assignments: Assignments, command: string, before: Sequence[]): Remark[] {
  const live = assignments.bindingsOf(command).flatMap((binding) => binding.live);
  return assignments.without(assignments.keysNow(command), before).flatMap((steps): Remark[] => {
    const slot = { command, steps };
    if (!assignments.has(live, steps)) return [{ kind: 'singleKeysOff', ...slot }];
    return isShutOutOfField(assignments, slot, before) ? [{ kind: 'notInFields', ...slot }] : [];
  });
}
