// What new keys would run into. A change by hand and an imported file both come through here.
import type { Binding } from '../../engine/binding.js';
import type { Chord, Sequence } from '../../keys/chord.js';
import { groupBy } from '../../keys/group-by.js';
import { asPressed, canAgree, overlaps } from '../../keys/overlap.js';
import type { Platform } from '../../keys/platform.js';
import { mayCompete } from '../conflicts/conflicts.js';
import { idOf } from '../keymaps/ids.js';
import type { Assignments, KeysByCommand } from './assignments.js';
import { type Slot, nameOfSlot } from './cargo.js';

/** Another command's alternative that is in the way. */
export interface Rival extends Required<Slot> {
  /** The command that wants its keys. */
  challenger: string;
  /** The keys are not the same, but one is the start of the other. Both can stay, and the shorter one waits. */
  isPrefix: boolean;
  isLocked: boolean;
}

export interface Obstacles {
  /** The commands that were to change, and can't. */
  locked: string[];
  rivals: Rival[];
  blocked: Required<Slot>[];
  reserved: Required<Slot>[];
  /** The steps, each alone, without which a keyboard can't get around a page. */
  navigating: Required<Slot>[];
}

/** A binding's hold on one alternative. */
interface Claim {
  binding: Binding;
  steps: Sequence;
}

/** Whether it is Tab, Shift+Tab or Enter. */
export function isNavigation(chord: Chord, platform: Platform): boolean {
  const { keys, modifiers } = asPressed(chord, platform);
  const key = keys.join('+');
  if (key === 'Tab') return canAgree(modifiers, {}) || canAgree(modifiers, { shift: 'either' });
  return (key === 'Enter' || key === 'NumpadEnter') && canAgree(modifiers, {});
}

/** What is claimed once the change is made: keys that stay, and with `mayClash`, the new ones too. */
function claimsAfter(assignments: Assignments, wanted: KeysByCommand, mayClash: boolean): Claim[] {
  return assignments.engine.registry.bindings().flatMap((binding) => {
    const keys = wanted.get(idOf(binding));
    const held = keys?.filter((steps) => mayClash || assignments.has(binding.assigned, steps)) ?? binding.assigned;
    return held.map((steps) => ({ binding, steps }));
  });
}

/** Returns the function that finds the claims that may overlap some keys. A file may ask for thousands. */
function indexOf(claims: Claim[], platform: Platform): (steps: Sequence) => Claim[] {
  function beginningsOf(steps: Sequence): string[] {
    const keys = steps.map((chord) => asPressed(chord, platform).keys.join('+'));
    return keys.map((_, step) => keys.slice(0, step + 1).join(' '));
  }
  const endingAt = groupBy(claims, ({ steps }) => beginningsOf(steps).slice(-1));
  const goingOnFrom = groupBy(claims, ({ steps }) => beginningsOf(steps).slice(0, -1));
  return (steps) => {
    const beginnings = beginningsOf(steps);
    const longer = goingOnFrom.get(beginnings.at(-1)!) ?? [];
    return [...beginnings.flatMap((beginning) => endingAt.get(beginning) ?? []), ...longer];
  };
}

function rivalsOf(assignments: Assignments, added: Required<Slot>[], claims: Claim[]): Rival[] {
  const { keymap, platform } = assignments;
  const claimsNear = indexOf(claims, platform);
  const waiting = new Set(added.map(nameOfSlot));
  const rivals = new Map<string, Rival>();
  for (const slot of added) {
    const own = assignments.bindingsOf(slot.command);
    for (const { binding, steps } of claimsNear(slot.steps)) {
      const command = idOf(binding);
      const name = nameOfSlot({ command, steps });
      // Each row of a list makes the same claim.
      if (rivals.get(name)?.challenger === slot.command) continue;
      const competes = command !== slot.command && own.some((one) => mayCompete(one, binding));
      if (!competes || !overlaps(slot.steps, steps, platform)) continue;
      // Of two that are both new, the later one challenges the earlier.
      if (waiting.has(name)) continue;
      const isPrefix = slot.steps.length !== steps.length;
      rivals.set(name, { command, steps, challenger: slot.command, isPrefix, isLocked: keymap.isLocked(command) });
    }
    waiting.delete(nameOfSlot(slot));
  }
  return [...rivals.values()];
}

/** With `mayClash`, the new keys are checked against each other too. Those of a branch got along before it moved. */
export function obstaclesTo(assignments: Assignments, wanted: KeysByCommand, mayClash = false): Obstacles {
  const { keymap, platform } = assignments;
  const added = [...wanted].flatMap(([command, keys]) =>
    assignments.without(keys, assignments.keysNow(command)).map((steps) => ({ command, steps })),
  );
  // The page's own choice is not held against the visitor who goes back to it.
  const chosen = added.filter(({ command, steps }) => !assignments.has(assignments.defaultKeys(command), steps));
  const isReserved = assignments.reservations(platform);
  return {
    locked: [...wanted.keys()].filter((command) => keymap.isLocked(command)),
    rivals: rivalsOf(assignments, added, claimsAfter(assignments, wanted, mayClash)),
    blocked: chosen.filter(({ steps }) => keymap.isBlocked(steps)),
    reserved: chosen.filter(({ steps }) => isReserved(steps)),
    navigating: chosen.flatMap(({ command, steps }) =>
      steps.filter((chord) => isNavigation(chord, platform)).map((chord) => ({ command, steps: [chord] })),
    ),
  };
}
