import { type Chord, type Modifier, onPlatform } from './chord.js';
import type { Platform } from './platform.js';
import { type Reading, readingOfTap, readingsOf, sparingText } from './readings.js';
import { MODIFIER_BITS, type Stroke } from './stroke.js';

/** A chord on one platform, ready to be compared with readings. */
export interface Pattern {
  /** Any of these completes it. A tap on modifiers has the one key `''`. */
  keys: string[];
  required: number;
  optional: number;
  /** Those of the required modifiers that have to be down on this side. */
  left: number;
  right: number;
}

export function patternOf(chord: Chord, platform: Platform): Pattern {
  const { keys, modifiers } = onPlatform(chord, platform);
  const pattern: Pattern = { keys: keys.length ? keys : [''], required: 0, optional: 0, left: 0, right: 0 };
  for (const modifier of Object.keys(modifiers) as Modifier[]) {
    const hold = modifiers[modifier];
    const bit = MODIFIER_BITS[modifier];
    if (hold === 'optional') pattern.optional |= bit;
    else if (hold) pattern.required |= bit;
    if (hold === 'left') pattern.left |= bit;
    if (hold === 'right') pattern.right |= bit;
  }
  return pattern;
}

export const fitsModifiers = (pattern: Pattern, { modifiers }: Reading): boolean =>
  (modifiers & ~pattern.optional) === pattern.required;

/** Whether a stroke presses a key of the chord under its modifiers. Sides and other held keys are not known here. */
export function matchesStroke(
  chord: Chord,
  stroke: Stroke,
  platform: Platform,
  isInField = (): boolean => false,
): boolean {
  const pattern = patternOf(chord, platform);
  const readings = sparingText(readingsOf(stroke, platform), isInField);
  if (stroke.modifierKey) readings.push(readingOfTap(stroke));
  const fits = (reading: Reading): boolean => pattern.keys.includes(reading.key) && fitsModifiers(pattern, reading);
  return !!stroke.key && !stroke.composing && readings.some(fits);
}
