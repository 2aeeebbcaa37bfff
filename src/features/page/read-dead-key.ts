// Loaded when a dead key is first pressed on a page that has an accent among its shortcuts.
import { readLayoutMap } from '../../input/layout-map.js';
import type { RealKeys } from '../../input/real-keys.js';
import { type Clue, accentsOf } from '../../keys/dead-accents.js';
import type { Platform } from '../../keys/platform.js';
import type { Stroke } from '../../keys/stroke.js';

/** No event tells of a switch of layout, so the map is read for each press. */
export async function readDeadKey(stroke: Stroke, platform: Platform, realKeys: RealKeys): Promise<string[]> {
  const plain = [...realKeys.strokes.values()].filter(({ modifiers, isText }) => isText && !modifiers);
  const pressed = plain.map(({ code, key }): Clue => [code, key]);
  const mapped = await readLayoutMap();
  return accentsOf(stroke, platform, { mapped, pressed, languages: navigator.languages });
}
