import type { Sequence } from '../keys/chord.js';
import { parse } from '../keys/parse.js';
import type { Platform } from '../keys/platform.js';
import { identityOf } from '../keys/spell.js';

const EVERYWHERE =
  'mod+n, mod+shift+n, mod+t, mod+shift+t, mod+w, mod+shift+w, mod+shift+p, ctrl+tab, ctrl+shift+tab, ctrl+pageup, ctrl+pagedown';
const ON_A_PC =
  'ctrl+f4, alt+f4, alt+tab, alt+shift+tab, alt+space, ctrl+alt+delete, meta+tab, meta+space, meta+l, meta+d';
const ON_PLATFORM: Record<Platform, string> = {
  mac: 'meta+q, meta+h, meta+alt+h, meta+m, meta+tab, meta+shift+tab, meta+space, meta+`, meta+alt+left, meta+alt+right, meta+alt+escape, meta+shift+3, meta+shift+4, meta+shift+5',
  windows: `${ON_A_PC}, ctrl+shift+q, ctrl+escape, ctrl+shift+escape, meta+e, meta+r`,
  linux: `${ON_A_PC}, ctrl+q, ctrl+alt+t`,
};

/** Returns a test for sequences with a step that some browser or system keeps, and never passes on to a page. */
export function reservedOn(platform: Platform): (steps: Sequence) => boolean {
  const reserved = new Set(parse([EVERYWHERE, ON_PLATFORM[platform]]).map((steps) => identityOf(steps, platform)));
  return (steps) => steps.some((chord) => reserved.has(identityOf([chord], platform)));
}
