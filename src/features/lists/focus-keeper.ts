// A browser drops the focus when its element is removed, moved or hidden. In a list, we pass it on.
import { focusIn, isField } from '../../dom/field.js';
import { listen, undoAll } from '../../dom/listen.js';
import { closestAround, isWithin, treesAround } from '../../dom/tree.js';
import { MAY_BE_DIALOG } from '../page/surroundings.js';
import { afterClosing } from './after-dialog.js';
import type { Bookmark } from './bookmark.js';
import { isReachable, isUsable } from './row-focus.js';
import { type Seat, passFocusOn, seatsOf } from './seat.js';

/** A change to one of these may hide an element, or leave it unable to keep the focus. */
const FOCUS_ATTRIBUTES = ['hidden', 'class', 'style', 'open', 'inert', 'aria-hidden', 'disabled', 'tabindex'];

/** The time that the focus spends on one element. */
interface Stay {
  page: Document;
  focused: HTMLElement;
  hasTabIndex: boolean;
  /** Innermost first. */
  seats: Seat[];
}

/** Morphing takes away the `tabindex` that we have given to a row. */
const canKeepFocus = ({ focused, hasTabIndex }: Stay): boolean =>
  isUsable(focused) && (!hasTabIndex || focused.hasAttribute('tabindex'));

/** Follows the focus for as long as it is in a row, or in a dialog that was opened from one. */
export class FocusKeeper {
  readonly #bookmarks = new WeakMap<Element, Bookmark>();
  #observer?: MutationObserver;
  #stay?: Stay;
  #stopListening?: () => void;
  #typedIn?: WeakRef<Element>;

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
    this.#stay = { page, focused, hasTabIndex: focused.hasAttribute('tabindex'), seats };
    for (const seat of seats) this.#bookmarks.set(seat.list, seat);

    const noteTyping = (): void => {
      if (isField(focused)) this.#typedIn = new WeakRef(focused);
    };
    this.#stopListening = undoAll([
      // Chromium sends `blur` before it removes the element, so the cause is known only afterwards.
      listen(focused, 'blur', () => queueMicrotask(() => this.#check())),
      listen(focused, 'input', noteTyping),
    ]);
    this.#observer ??= new MutationObserver((records) => this.#check(records));
    for (const tree of treesAround(focused)) this.#observer.observe(tree, { subtree: true, childList: true });
    this.#observer.observe(seats.at(-1)!.list, { subtree: true, attributeFilter: FOCUS_ATTRIBUTES });
  }

  #leave(): void {
    this.#observer?.disconnect();
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#stay = undefined;
  }

  #check(records = this.#observer!.takeRecords()): void {
    const stay = this.#stay;
    if (!stay) return;
    const { page, focused } = stay;
    const now = focusIn(page);
    const isIntact = canKeepFocus(stay);
    if (now === focused && isIntact) return this.follow(page);

    const wasMoved = records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(focused)));
    const isDropped = (now === focused || now === page.body) && (wasMoved || !isIntact);
    this.#leave();
    if (isDropped) this.#passOn(stay);
    else this.#waitIfInDialog(stay, now);
  }

  /** A dialog that asks before it removes a row has nowhere to send the focus back to. */
  #waitIfInDialog(stay: Stay, visited: Element): void {
    const dialog = closestAround(visited, MAY_BE_DIALOG);
    if (!dialog || isWithin(stay.focused, dialog)) return;
    this.#stopListening = afterClosing(dialog, () => {
      const now = focusIn(stay.page);
      this.#leave();
      if (now === stay.page.body || !isReachable(now)) this.#passOn(stay);
    });
  }

  #passOn({ page, focused, seats }: Stay): void {
    const isTyping = this.#typedIn?.deref() === focused;
    for (const seat of seats) {
      const isSettled = passFocusOn(focused, seat, isTyping);
      if (isSettled) break;
    }
    // A window in the background gets no `focusin`, and nor does an element that had not been blurred yet.
    this.follow(page);
  }
}
