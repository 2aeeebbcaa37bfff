// Whether two spellings can mean one press: `?` and `shift+/`, `w` and `KeyW`, `up` and `shift?+up`.
import { type Chord, type Hold, MODIFIERS, type Sequence, onPlatform } from './chord.js';
import type { Platform } from './platform.js';
import { US_SYMBOL_CODES, usCharacters, usLegendOf } from './us-layout.js';

const ASCII_SYMBOL = /^[!-/:-@[-`{-~]$/;

/** The key that types this symbol with Shift on a US keyboard, if one does. */
function keyUnder(symbol: string): string | undefined {
  return US_SYMBOL_CODES.map(usCharacters).find(([, shifted]) => shifted === symbol)?.[0];
}

/** The chord as it is pressed on a US keyboard, which is the layout that positions are written for. */
export function asPressed(chord: Chord, platform: Platform): Chord {
  const modifiers = { ...onPlatform(chord, platform).modifiers };
  const keys = chord.keys.map((key) => {
    const unshifted = ASCII_SYMBOL.test(key) ? keyUnder(key) : undefined;
    if (unshifted) modifiers.shift ??= 'either';
    return unshifted ?? usLegendOf(key);
  });
  return { modifiers, keys: keys.sort() };
}

function holdsAgree(a: Hold | undefined, b: Hold | undefined): boolean {
  if (a === b || a === 'optional' || b === 'optional') return true;
  if (!a || !b) return false;
  return a === 'either' || b === 'either';
}

/** Whether some way of holding the modifiers satisfies both. */
export const canAgree = (a: Chord['modifiers'], b: Chord['modifiers']): boolean =>
  MODIFIERS.every((name) => holdsAgree(a[name], b[name]));

/** Whether the same presses can begin both, up to the end of the shorter one. */
export function overlaps(a: Sequence, b: Sequence, platform: Platform): boolean {
  return a.slice(0, b.length).every((chord, step) => {
    const one = asPressed(chord, platform);
    const other = asPressed(b[step]!, platform);
    return one.keys.join(' ') === other.keys.join(' ') && canAgree(one.modifiers, other.modifiers);
  });
}
