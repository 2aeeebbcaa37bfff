// Whether two spellings can mean one press: `?` and `shift+/`, `w` and `KeyW`, `up` and `shift?+up`.
import { type Chord, type Hold, type Modifier, type Sequence, onPlatform } from './chord.js';
import type { Platform } from './platform.js';
import { US_SYMBOL_CODES, usCharacters, usLegendOf } from './us-layout.js';

/** The chord as it is pressed on a US keyboard, which is the layout that positions are written for. */
function asPressed(chord: Chord, platform: Platform): Chord {
  const modifiers = { ...onPlatform(chord, platform).modifiers };
  const keys = chord.keys.map((key) => {
    const pair =
      /^[!-/:-@[-`{-~]$/.test(key) && US_SYMBOL_CODES.map(usCharacters).find((characters) => characters[1] === key);
    if (pair) modifiers.shift ??= 'either';
    return pair ? pair[0]! : usLegendOf(key);
  });
  return { modifiers, keys: keys.sort() };
}

const canAgree = (a?: Hold, b?: Hold): boolean =>
  a === b || [a, b].includes('optional') || (!!a && !!b && [a, b].includes('either'));

/** Equal for sequences that may overlap, whatever their modifiers. */
export const outlineOf = (steps: Sequence, platform: Platform): string =>
  JSON.stringify(steps.map((chord) => asPressed(chord, platform).keys));

/** Whether the same presses can begin both, up to the end of the shorter one. */
export function overlaps(a: Sequence, b: Sequence, platform: Platform): boolean {
  return a.slice(0, b.length).every((chord, step) => {
    const [one, other] = [asPressed(chord, platform), asPressed(b[step]!, platform)];
    const named = Object.keys({ ...one.modifiers, ...other.modifiers }) as Modifier[];
    return (
      String(one.keys) === String(other.keys) &&
      named.every((name) => canAgree(one.modifiers[name], other.modifiers[name]))
    );
  });
}
