import { type Chord, onPlatform } from '../../keys/chord.js';
import { isPosition } from '../../keys/names.js';
import type { Platform } from '../../keys/platform.js';
import { type Stroke, readStroke } from '../../keys/stroke.js';
import { usLegendOf } from '../../keys/us-layout.js';

/** The plainest press that makes a chord. */
export function strokeFor(chord: Chord, platform: Platform): Stroke {
  const { modifiers, keys } = onPlatform(chord, platform);
  const key = keys.at(-1) ?? '';
  const code = isPosition(key) ? key.slice(1, -1) : '';
  const [ctrlKey, altKey, shiftKey, metaKey] = [modifiers.ctrl, modifiers.alt, modifiers.shift, modifiers.meta].map(
    (hold) => !!hold && hold !== 'optional',
  );
  return readStroke({ key: usLegendOf(key), code, ctrlKey, altKey, shiftKey, metaKey }, platform);
}
