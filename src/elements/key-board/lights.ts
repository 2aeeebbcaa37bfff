import type { HeldKey } from '../../input/key-state.js';
import type { BoardCap } from './contracts.js';

/** A pointer's id, or `key` for a key event. */
type Cause = number | 'key';

const causes = new WeakMap<Element, Set<Cause>>();

/** Keeps a cap `pressed` for as long as anything holds it. Its own CSS transition then fades it, with no timer. */
export function light({ element }: BoardCap, cause: Cause, isOn: boolean): void {
  const holding = causes.get(element) ?? new Set();
  causes.set(element, holding);
  if (!isOn && !holding.has(cause)) return;
  if (isOn) holding.add(cause);
  else holding.delete(cause);
  // A press shorter than a frame would never be styled, and so would have nothing to fade from.
  if (!holding.size) getComputedStyle(element).getPropertyValue('color');
  element.toggleAttribute('pressed', holding.size > 0);
}

/** Lights the caps of a key that has gone down, or lets them go. */
export function lightKey(caps: readonly BoardCap[], { code, key }: HeldKey, isDown: boolean): void {
  for (const cap of caps) {
    const hasCode = cap.code === code;
    // The symbols of a phone's page share codes, and those of a pad may have none.
    const isHit = cap.text ? [cap.text, cap.shifted].includes(key) || (!isDown && hasCode) : hasCode;
    if (isHit) light(cap, 'key', isDown);
  }
}
