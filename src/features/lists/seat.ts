// Where the focus is in a list, and where it goes when that place has gone.
import { focusIn, isField } from '../../dom/field.js';
import { nameOfList } from '../../dom/row-names.js';
import { LIST, isWithin } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';
import { type Bookmark, isSameItem, successorsOf } from './bookmark.js';
import { focusFirst, isReachable, isUsable } from './row-focus.js';
import { listsAround, rowsOf } from './rows.js';

export interface Seat extends Bookmark {
  list: Element;
  listName: string;
  root: ParentNode;
  /** A list on another page is another list, whatever its name. */
  address: string;
}

const addressNow = (): string => location.pathname + location.search;

/** One for each list around it, innermost first. */
export function seatsOf(focused: Element): Seat[] {
  return listsAround(focused).flatMap((list) => {
    const rows = rowsOf(list);
    const row = rows.around(focused);
    const root = list.getRootNode() as ParentNode;
    return row ? { list, listName: nameOfList(list), root, address: addressNow(), rows, row } : [];
  });
}

/** The list itself, or the one that has been drawn in its place. */
function listNow({ list, listName, root, address }: Seat): Element | undefined {
  if (list.isConnected) return list;
  if (address !== addressNow()) return undefined;
  return [...root.querySelectorAll(LIST)].find((other) => nameOfList(other) === listName);
}

/** A control as a row has it now. A field is found by its place too, or what is typed next would fire shortcuts. */
function counterpartOf(control: HTMLElement, oldRow: Element, row: Element): HTMLElement | undefined {
  if (isWithin(control, row)) return control;
  const alikeIn = (parent: Element): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>(control.localName)];
  const byId = control.id ? alikeIn(row).find(({ id }) => id === control.id) : undefined;
  const takesText = isField(control) || matches(control, '[contenteditable],select');
  return byId ?? (takesText ? alikeIn(row)[alikeIn(oldRow).indexOf(control)] : undefined);
}

function focusCounterpart(focused: HTMLElement, oldRow: Element, row: Element): boolean {
  const control = focused === oldRow ? undefined : counterpartOf(focused, oldRow, row);
  if (!control || !isUsable(control)) return false;
  control.focus({ preventScroll: true });
  return isWithin(focusIn(row.ownerDocument), control);
}

/** Returns whether that is settled. For a visitor who `isTyping`, no other item will do: the next letter would act on it. */
export function passFocusOn(focused: HTMLElement, seat: Seat, isTyping: boolean): boolean {
  const list = listNow(seat);
  if (!list) return false;
  for (const row of successorsOf(seat, rowsOf(list))) {
    if (!isReachable(row)) continue;
    const isSame = isSameItem(seat, row);
    if (isTyping && !isSame) return true;
    const isBack = isSame && focusCounterpart(focused, seat.row, row);
    const hasFocus = isBack || focusFirst([row]);
    if (hasFocus) return true;
  }
  return isTyping;
}
