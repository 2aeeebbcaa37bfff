import type { HeldKeys } from '../input/held-keys.js';
import type { Press } from '../input/press.js';
import type { Pattern } from '../keys/match.js';

/** Whether the rest of a chord is down, when `key` is pressed: its other keys, and its modifiers on their sides. */
export function isChordDown(held: HeldKeys, { keys, sides }: Pattern, key: string, pressed: Press): boolean {
  const others = held.presses;
  const isDown = (wanted: string): boolean =>
    wanted === key ||
    others.some(({ event, readings }) => event !== pressed.event && readings.some((reading) => reading.key === wanted));
  const isOnSide = ([bit, side]: Pattern['sides'][number]): boolean => {
    const strokes = [pressed, ...others].map(({ stroke }) => stroke);
    if (pressed.stroke.isShiftLifted && held.lastShift) strokes.push(held.lastShift);
    return strokes.some(({ modifierKey, code }) => modifierKey === bit && code.toLowerCase().endsWith(side));
  };
  return keys.every(isDown) && sides.every(isOnSide);
}
