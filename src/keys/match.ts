import { type Chord, modifiersOf, onPlatform } from './chord.js';
import type { Platform } from './platform.js';
import { type Reading, readingOfTap, readingsOf, sparingText } from './readings.js';
import { MODIFIER_BITS, type Stroke } from './stroke.js';

/** A chord on one platform, ready to be compared with readings. */
export interface Pattern {
  /** Any of these completes it. A tap on modifiers has the one key `''`. */
  keys: string[];
  required: number;
  optional: number;
  /** Modifiers that have to be down on one side. */
  sides: [bit: number, side: string][];
}

export function patternOf(chord: Chord, platform: Platform): Pattern {
  const pattern: Pattern = { keys: chord.keys.length ? chord.keys : [''], required: 0, optional: 0, sides: [] };
  for (const [modifier, hold] of modifiersOf(onPlatform(chord, platform))) {
    const bit = MODIFIER_BITS[modifier];
    if (hold === 'optional') pattern.optional |= bit;
    else pattern.required |= bit;
    if (hold === 'left' || hold === 'right') pattern.sides.push([bit, hold]);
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
