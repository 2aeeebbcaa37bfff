// Where the keys of a list take the focus.
import { focusIn } from '../../dom/field.js';
import { ancestorsOf, isWithin } from '../../dom/tree.js';
import { type Bookmark, successorsOf } from './bookmark.js';
import { focusFirst, isReachable } from './row-focus.js';
import { type Rows, rowsOf } from './rows.js';

export type Step = 1 | -1;

/** The upper edge of what can be seen of a list, in the window and in whatever scrolls it. */
function topOfView(list: Element): number {
  const scrollers = ancestorsOf(list).filter(
    (around) => around.scrollTop > 0 && around.ownerDocument === list.ownerDocument,
  );
  return Math.max(0, ...scrollers.map((scroller) => scroller.getBoundingClientRect().top));
}

/** A visitor who has scrolled a long list by hand starts from what they see. */
function firstInView(list: Element, rows: Rows): number {
  const top = topOfView(list);
  const isScrolledPast = (row: Element): boolean => {
    const { bottom, height } = row.getBoundingClientRect();
    return height > 0 && bottom - height / 2 < top;
  };
  const index = rows.all.findIndex((row) => !isScrolledPast(row) && isReachable(row));
  return Math.max(index, 0);
}

function* rowsToTry(list: Element, step: Step, bookmark?: Bookmark): Generator<HTMLElement> {
  const rows = rowsOf(list);
  const focused = focusIn(list.ownerDocument);
  const current = rows.around(focused);
  if (current) {
    yield* rows.from(rows.indexOf(current) + step, step);
  } else if (focused !== list && isWithin(focused, list)) {
    // It is between rows, as on the heading of a group.
    const isAbove = (row: Element): boolean =>
      !!(focused.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_PRECEDING);
    const lastAbove = rows.all.findLastIndex(isAbove);
    yield* rows.from(step > 0 ? lastAbove + 1 : lastAbove, step);
  } else {
    yield* bookmark ? successorsOf(bookmark, rows) : rows.from(firstInView(list, rows), 1);
  }
}

/** A list that is hidden or empty leaves its keys to others. */
export const hasRowsToGoTo = (list: Element): boolean =>
  isReachable(list) && (isWithin(focusIn(list.ownerDocument), list) || rowsOf(list).all.some(isReachable));

/** Takes the focus a row further. From outside the list, it goes to the bookmark, or else to the first row in view. */
export function moveFocus(list: Element, step: Step, bookmark?: Bookmark): void {
  const box = focusFirst(rowsToTry(list, step, bookmark));
  // Smooth scrolling falls behind a key that is held.
  box?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}
