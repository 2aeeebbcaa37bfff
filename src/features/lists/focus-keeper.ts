// A browser drops the focus when its element is removed, moved or hidden. In a list, we pass it on.
import { focusIn, isField } from '../../dom/field.js';
import { listen } from '../../dom/listen.js';
import { nameOfList } from '../../dom/row-names.js';
import { LIST, isWithin, treesAround } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';
import { type Bookmark, isSameItem, successorsOf } from './bookmark.js';
import { focusFirst, isShown } from './row-focus.js';
import { listsAround, rowsOf } from './rows.js';

/** A change to one of these may hide an element, or leave it unable to keep the focus. */
const FOCUS_ATTRIBUTES = ['hidden', 'class', 'style', 'open', 'inert', 'aria-hidden', 'disabled', 'tabindex'];

/** Where the focus is, in one of the lists around it. */
interface Seat extends Bookmark {
  list: Element;
  listName: string;
  root: ParentNode;
}

/** The time that the focus spends on one element. */
interface Stay {
  page: Document;
  focused: HTMLElement;
  hasTabIndex: boolean;
  /** Innermost first. */
  seats: Seat[];
  /** A list on another page is another list, whatever its name. */
  address: string;
  stopListening(): void;
}

const addressNow = (): string => location.pathname + location.search;

function seatsOf(focused: Element): Seat[] {
  return listsAround(focused).flatMap((list) => {
    const rows = rowsOf(list);
    const row = rows.around(focused);
    return row ? { list, listName: nameOfList(list), root: list.getRootNode() as ParentNode, rows, row } : [];
  });
}

/** The list itself, or the one that has been drawn in its place. */
function listNow({ list, listName, root }: Seat): Element | undefined {
  if (list.isConnected) return list;
  return [...root.querySelectorAll(LIST)].find((other) => nameOfList(other) === listName);
}

const isUsable = (element: Element): boolean => isShown(element) && !matches(element, ':disabled');

/** Morphing takes away the `tabindex` that we have given to a row. */
const canKeepFocus = ({ focused, hasTabIndex }: Stay): boolean =>
  isUsable(focused) && (!hasTabIndex || focused.hasAttribute('tabindex'));

/** A control as a row has it now. A field is found by its place too, or what is typed next would fire shortcuts. */
function counterpartOf(control: HTMLElement, oldRow: Element, row: Element): HTMLElement | undefined {
  if (isWithin(control, row)) return control;
  const alikeIn = (parent: Element): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>(control.localName)];
  const byId = control.id ? alikeIn(row).find(({ id }) => id === control.id) : undefined;
  const takesText = isField(control) || matches(control, '[contenteditable],select');
  return byId ?? (takesText ? alikeIn(row)[alikeIn(oldRow).indexOf(control)] : undefined);
}

/** Returns whether the list had a row for it. */
function passFocusOn(focused: HTMLElement, seat: Seat): boolean {
  const list = listNow(seat);
  if (!list) return false;
  const rows = rowsOf(list);
  for (const row of successorsOf(seat, rows)) {
    if (!isShown(row)) continue;
    const control = focused !== seat.row && isSameItem(seat, row) ? counterpartOf(focused, seat.row, row) : undefined;
    control?.focus({ preventScroll: true });
    const isBack = control && isUsable(control) && isWithin(focusIn(row.ownerDocument), control);
    const hasFocus = isBack || focusFirst([row]);
    if (hasFocus) return true;
  }
  return false;
}

/** Follows the focus for as long as it is in a row. */
export class FocusKeeper {
  readonly #bookmarks = new WeakMap<Element, Bookmark>();
  #observer?: MutationObserver;
  #stay?: Stay;

  /** Where the focus last was in a list. */
  bookmarkIn(list: Element): Bookmark | undefined {
    return this.#bookmarks.get(list);
  }

  /** The focus may have come into a row. */
  follow(page: Document): void {
    this.#leave();
    const focused = focusIn(page);
    const seats = seatsOf(focused);
    if (!seats.length) return;
    // Chromium sends `blur` before it removes the element, so the cause is known only afterwards.
    const stopListening = listen(focused, 'blur', () => queueMicrotask(() => this.#check()));
    const hasTabIndex = focused.hasAttribute('tabindex');
    this.#stay = { page, focused, hasTabIndex, seats, address: addressNow(), stopListening };
    for (const seat of seats) this.#bookmarks.set(seat.list, seat);

    this.#observer ??= new MutationObserver((records) => this.#check(records));
    for (const tree of treesAround(focused)) this.#observer.observe(tree, { subtree: true, childList: true });
    this.#observer.observe(seats.at(-1)!.list, { subtree: true, attributeFilter: FOCUS_ATTRIBUTES });
  }

  #leave(): void {
    this.#observer?.disconnect();
    this.#stay?.stopListening();
    this.#stay = undefined;
  }

  #check(records = this.#observer!.takeRecords()): void {
    const stay = this.#stay;
    if (!stay) return;
    const { page, focused, seats, address } = stay;
    const now = focusIn(page);
    const isIntact = canKeepFocus(stay);
    if (now === focused && isIntact) return this.follow(page);

    const wasMoved = records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(focused)));
    const isDropped = (now === focused || now === page.body) && (wasMoved || !isIntact);
    const isSamePage = seats[0]!.list.isConnected || address === addressNow();
    this.#leave();
    if (!isDropped || !isSamePage) return;
    for (const seat of seats) {
      const isPassedOn = passFocusOn(focused, seat);
      if (isPassedOn) break;
    }
    // A window in the background gets no `focusin`, and nor does an element that had not been blurred yet.
    this.follow(page);
  }
}
