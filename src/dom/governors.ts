// The listeners, regions and ignoring elements that have a say over what is inside them.
import { IGNORE, WITHIN, elementAround, hasFlag, isListener } from './tree.js';

export const isIgnoring = (element: Element): boolean => element.hasAttribute(IGNORE);

const isGovernor = (element: Element): boolean =>
  isListener(element) || isIgnoring(element) || hasFlag(element, WITHIN);

/** What one look at the page has found out. Its elements have most of their ancestors in common. */
export type KnownGovernors = Map<Element, Element[]>;

function governorsAround(element: Element, known?: KnownGovernors): Element[] {
  const parent = elementAround(element);
  if (!parent) return [];
  const governors = known?.get(parent) ?? governorsOf(parent, known);
  known?.set(parent, governors);
  return governors;
}

/** Innermost first, and the element itself if it is one. */
export function governorsOf(element: Element, known?: KnownGovernors): Element[] {
  const outer = governorsAround(element, known);
  return isGovernor(element) ? [element, ...outer] : outer;
}
