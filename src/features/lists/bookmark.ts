// Finds the visitor's place in a list again, after the list has changed.
import type { Rows } from './rows.js';

/** A row, and the list as it was around it. */
export interface Bookmark {
  row: HTMLElement;
  rows: Rows;
}

const idOf = (element: Element): string | null => element.getAttribute('id');

/** Returns the function that gives an old row's index now: its own, or that of a row with its id. -1 if it has gone. */
function locator(rows: Rows): (row: Element) => number {
  let byId: Map<string | null, number> | undefined;
  return (row) => {
    const index = rows.indexOf(row);
    if (index >= 0 || !idOf(row)) return index;
    byId ??= new Map(rows.all.map((other, index) => [idOf(other), index]));
    return byId.get(idOf(row)) ?? -1;
  };
}

/** The index of the marked row, of what has taken its place, or else of the row that came after it. */
function indexNow({ row, rows: before }: Bookmark, now: Rows): number {
  const locate = locator(now);
  const own = locate(row);
  if (own >= 0) return own;

  // The row was in a run of rows that have gone. New ones in that gap are taken to replace them one for one.
  const old = before.indexOf(row);
  const survives = (other: Element): boolean => locate(other) >= 0;
  const above = before.all.slice(0, old).findLast(survives);
  const below = before.all.slice(old + 1).find(survives);
  const placeInGap = old - (above ? before.indexOf(above) + 1 : 0);
  const gapStart = above ? locate(above) + 1 : 0;
  const gapEnd = below ? locate(below) : now.all.length;
  return Math.min(gapStart + placeInGap, gapEnd);
}

/** The rows that may stand for a bookmark, best first: from its place to the end, and then back to the start. */
export function* successorsOf(bookmark: Bookmark, now: Rows): Generator<HTMLElement> {
  const index = indexNow(bookmark, now);
  yield* now.from(index, 1);
  yield* now.from(index - 1, -1);
}

/** Whether a row shows what the marked one did, and not its neighbour. */
export function isSameItem({ row, rows }: Bookmark, successor: Element): boolean {
  return successor === row || (idOf(successor) === idOf(row) && rows.indexOf(successor) < 0);
}
