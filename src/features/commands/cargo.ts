import type { Sequence } from '../../keys/chord.js';
import { spell } from '../../keys/spell.js';

/** One alternative of a command, or with no `steps`, one that it is yet to get. */
export interface Slot {
  command: string;
  steps?: Sequence;
}

/** All the alternatives that begin with the same `steps`. They move as one. */
export interface Branch {
  steps: Sequence;
  slots: Required<Slot>[];
}

/** What a visitor can pick up and put on a key. */
export type Cargo = Slot | Branch;

export const isBranch = (cargo: Cargo): cargo is Branch => 'slots' in cargo;

export const slotsOf = (cargo: Cargo): Slot[] => (isBranch(cargo) ? cargo.slots : [cargo]);

export const nameOfSlot = ({ command, steps }: Slot): string => `${command}\n${spell(steps ? [steps] : [])}`;

export const isSameSlot = (a: Slot, b: Slot): boolean => nameOfSlot(a) === nameOfSlot(b);
