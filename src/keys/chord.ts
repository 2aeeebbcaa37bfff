import type { Platform } from './platform.js';

/** In the order that they are written. */
export const MODIFIERS = ['mod', 'ctrl', 'alt', 'altgr', 'shift', 'meta'] as const;
export type Modifier = (typeof MODIFIERS)[number];

/** How a modifier has to be down: on either side, on one side, or not necessarily. */
export type Hold = 'either' | 'left' | 'right' | 'optional';

/** Keys that are down together. With no `keys`, it is a tap on the modifiers alone. */
export interface Chord {
  modifiers: Partial<Record<Modifier, Hold>>;
  /** Each is a lower-case character, a `KeyboardEvent.key` name, `Space`, or a code in brackets. */
  keys: string[];
}

/** Chords that are pressed one after another. Most have one. */
export type Sequence = Chord[];

/** A shortcut as written. An array holds alternatives. */
export type Keys = string | readonly string[];

export function modifiersOf(chord: Chord): [Modifier, Hold][] {
  const holds: [Modifier, Hold][] = [];
  for (const modifier of MODIFIERS) {
    const hold = chord.modifiers[modifier];
    if (hold) holds.push([modifier, hold]);
  }
  return holds;
}

/** The chord with `mod` replaced by what it means on a platform. */
export function onPlatform(chord: Chord, platform: Platform): Chord {
  if (!chord.modifiers.mod) return chord;
  const { mod, ...others } = chord.modifiers;
  return { ...chord, modifiers: { [platform === 'mac' ? 'meta' : 'ctrl']: mod, ...others } };
}
