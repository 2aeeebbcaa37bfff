import type { HeldKeys } from '../input/held-keys.js';
import type { Press } from '../input/press.js';
import type { Pattern } from '../keys/match.js';
import type { Stroke } from '../keys/stroke.js';

function areDownOn(side: 'left' | 'right', modifiers: number, strokes: Stroke[]): boolean {
  let missing = modifiers;
  for (const { modifierKey, code } of strokes) if (code.toLowerCase().endsWith(side)) missing &= ~modifierKey;
  return missing === 0;
}

/** Whether the rest of a chord is down, when `key` is pressed: its other keys, and its modifiers on their sides. */
export function isChordDown(held: HeldKeys, { keys, left, right }: Pattern, key: string, pressed: Press): boolean {
  const others = held.presses;
  const isDown = (wanted: string): boolean =>
    wanted === key ||
    others.some(({ event, readings }) => event !== pressed.event && readings.some((reading) => reading.key === wanted));
  const strokes = [pressed, ...others].map(({ stroke }) => stroke);
  if (pressed.stroke.isShiftLifted && held.lastShift) strokes.push(held.lastShift);
  return keys.every(isDown) && areDownOn('left', left, strokes) && areDownOn('right', right, strokes);
}
