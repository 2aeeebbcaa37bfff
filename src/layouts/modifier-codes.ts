import { type Chord, modifiersOf, onPlatform } from '../keys/chord.js';
import type { Platform } from '../keys/platform.js';

const NAMES: Record<string, string> = { ctrl: 'Control', alt: 'Alt', altgr: 'Alt', shift: 'Shift', meta: 'Meta' };

/** The codes of the modifier keys to hold for a chord: the left ones, unless it needs a right one. */
export const modifierCodesOf = (chord: Chord, platform: Platform): string[] =>
  modifiersOf(onPlatform(chord, platform))
    .filter(([, hold]) => hold !== 'optional')
    .map(([name, hold]) => NAMES[name] + (hold === 'right' || name === 'altgr' ? 'Right' : 'Left'));
