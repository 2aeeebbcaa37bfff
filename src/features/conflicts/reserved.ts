import type { Chord, Sequence } from '../../keys/chord.js';
import { asPressed, canAgree } from '../../keys/overlap.js';
import { parse } from '../../keys/parse.js';
import type { Platform } from '../../keys/platform.js';
import { groupBy } from '../../keys/group-by.js';

const EVERYWHERE =
  'mod+n, mod+shift+n, mod+t, mod+shift+t, mod+w, mod+shift+w, mod+shift+p, ctrl+tab, ctrl+shift+tab, ctrl+pageup, ctrl+pagedown';
const ON_A_PC =
  'ctrl+f4, alt+f4, alt+tab, alt+shift+tab, alt+space, ctrl+alt+delete, meta+tab, meta+space, meta+l, meta+d';
const ON_PLATFORM: Record<Platform, string> = {
  mac: 'meta+q, meta+h, meta+alt+h, meta+m, meta+tab, meta+shift+tab, meta+space, meta+`, meta+shift+`, meta+shift+[, meta+shift+], meta+alt+left, meta+alt+right, meta+alt+escape, meta+shift+3, meta+shift+4, meta+shift+5',
  windows: `${ON_A_PC}, ctrl+shift+q, ctrl+escape, ctrl+shift+escape, meta+e, meta+r`,
  linux: `${ON_A_PC}, ctrl+q, ctrl+alt+t`,
};

/** Gives the test of whether keys may never reach a program on a platform. */
export type Reservations = (platform: Platform) => (steps: Sequence) => boolean;

/** A page's: the sequences with a step that some browser or system keeps, and never passes on. */
export function reservedOn(platform: Platform): (steps: Sequence) => boolean {
  const chords = parse([EVERYWHERE, ON_PLATFORM[platform]]).map(([chord]) => asPressed(chord!, platform));
  const byKey = groupBy(chords, ({ keys }) => keys);
  const isReserved = ({ keys, modifiers }: Chord): boolean =>
    keys.some((key) => byKey.get(key)?.some((reserved) => canAgree(modifiers, reserved.modifiers)));
  return (steps) => steps.some((chord) => isReserved(asPressed(chord, platform)));
}
