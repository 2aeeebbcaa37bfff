// Putting the focus on a row, which may not have been made to take it.
import { focusIn } from '../../dom/field.js';
import { closestAround, isVisible, isWithin } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';

/** It can be seen, and is not shut off from a keyboard or a screen reader. */
export const isReachable = (element: Element): boolean =>
  isVisible(element) && !matches(element, '[aria-hidden=true]') && !closestAround(element, '[inert]');

export const isUsable = (element: Element): boolean => isReachable(element) && !matches(element, ':disabled');

/** A row of a CSS grid may have no box of its own, and then it can't take the focus. */
function boxOf(row: HTMLElement): HTMLElement {
  const inner = getComputedStyle(row).display === 'contents' && [...row.children].find(isVisible);
  return inner ? boxOf(inner as HTMLElement) : row;
}

/** Lets a click or a script focus it. It does not become a stop for Tab. */
export function makeFocusable(row: HTMLElement): HTMLElement {
  const box = boxOf(row);
  // A link with no `href` reports an index that it doesn't have.
  const isFocusable = box.hasAttribute('tabindex') || (box.tabIndex >= 0 && !matches(box, 'a:not([href])'));
  if (!isFocusable) box.tabIndex = -1;
  return box;
}

/** Focuses the first of these rows that can take it, and returns what has the row's box. Nothing is scrolled. */
export function focusFirst(rows: Iterable<HTMLElement>): HTMLElement | undefined {
  for (const row of rows) {
    if (!isReachable(row)) continue;
    const page = row.ownerDocument;
    const before = focusIn(page);
    const box = makeFocusable(row);
    box.focus({ preventScroll: true });
    // The page may have sent the focus on, which is its own business.
    const now = focusIn(page);
    if (now !== before || isWithin(now, row)) return box;
  }
  return undefined;
}
