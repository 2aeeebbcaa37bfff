// Stored keymaps know the shortcuts of rows by these names, so the rules must never change.
import { LIST, listAround } from './tree.js';
import { matches, unshadowed } from './unshadowed.js';

/** What is a row by its markup alone. */
export const ROW_LIKE = 'tr,li,article,[role=row],[role=listitem],[role=article]';

const OUTERMOST_LIST = `:is(${LIST}):not(:is(${LIST}) *)`;

const listNames = new WeakMap<Element, string>();

/** Its id, or else its place among the lists that have none: `list`, `list 2`. */
export function nameOfList(list: Element): string {
  const name = listNames.get(list) ?? (list.getAttribute('id') || placeOf(list));
  listNames.set(list, name);
  return name;
}

function placeOf(list: Element): string {
  const root = list.getRootNode() as ParentNode;
  const unnamed = [...root.querySelectorAll(OUTERMOST_LIST)].filter((other) => !other.getAttribute('id'));
  const index = unnamed.indexOf(list);
  return index > 0 ? `list ${index + 1}` : 'list';
}

/** The name that a row shares with the others of its list, and of the lists in that. Nothing if it is no row. */
export function nameOfRows(row: Element): string | undefined {
  const list = listAround(row)?.closest(OUTERMOST_LIST);
  if (list) return nameOfList(list);
  if (!matches(row, ROW_LIKE)) return undefined;
  return unshadowed(row, 'parentElement')?.getAttribute('id') || 'row';
}
