import type { BoardCap } from './board-view.js';

/** A pointer's id, or `key` for a key event. */
type Cause = number | 'key';

const causes = new WeakMap<Element, Set<Cause>>();

/** Keeps a cap `pressed` for as long as anything holds it. Its own CSS transition then fades it, with no timer. */
export function light({ element }: BoardCap, cause: Cause, isOn: boolean): void {
  const holding = causes.get(element) ?? new Set();
  causes.set(element, holding);
  if (isOn) holding.add(cause);
  else if (!holding.delete(cause)) return;
  // A press shorter than a frame would never be styled, and so would have nothing to fade from.
  if (!holding.size) getComputedStyle(element).getPropertyValue('color');
  element.toggleAttribute('pressed', holding.size > 0);
}
