import type { Chord, Modifier } from '../../keys/chord.js';
import { isCharacter, keyFor } from '../../keys/names.js';
import type { Platform } from '../../keys/platform.js';
import { type Reading, readingsOf } from '../../keys/readings.js';
import { ALT, CTRL, META, MODIFIER_BITS, type Stroke } from '../../keys/stroke.js';

/** The reading that a person would write down, and that holds on the most layouts. */
function bestReading(stroke: Stroke, platform: Platform): Reading | undefined {
  const [position, exact, ...others] = readingsOf(stroke, platform);
  const underCommand = stroke.modifiers & (CTRL | ALT | META);
  const standIn = others.find(
    ({ key }) => key !== stroke.key && (/^[a-z]$/.test(key) || (underCommand && /^\d$/.test(key))),
  );
  const implied = others.findLast(({ key, modifiers }) => key === stroke.key && modifiers !== stroke.modifiers);
  const isSpelt = ({ key }: Reading): boolean => key !== 'Dead' && keyFor(key) === key;
  // On macOS, Option with a key is meant as a chord, whatever it would type.
  const typed =
    platform === 'mac' && stroke.modifiers & ALT && isCharacter(stroke.key)
      ? others.findLast(({ modifiers }) => modifiers === stroke.modifiers)
      : implied;
  return [standIn, typed, exact, position].find((reading) => reading && isSpelt(reading));
}

/** The chord to bind for a stroke, if the grammar has a name for its key. */
export function chordOf(stroke: Stroke, platform: Platform): Chord | undefined {
  const reading = bestReading(stroke, platform);
  if (!reading) return undefined;
  const held = (Object.keys(MODIFIER_BITS) as Modifier[]).filter((name) => reading.modifiers & MODIFIER_BITS[name]);
  return { modifiers: Object.fromEntries(held.map((name) => [name, 'either'])), keys: [reading.key] };
}
