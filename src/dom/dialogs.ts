// What a dialog is, and when it is open or modal: native, by role, or as the common kits mark theirs.
import { drawnChildren } from './drawn-children.js';
import { focusIn } from './field.js';
import { matches, unshadowed } from './unshadowed.js';
import { ancestorsOf, closestAround, hostOf, isElement, isVisible, isWithin } from './tree.js';

/** The elements that say they are dialogs. Every open one does, but for MUI's, which has only its class. */
export const DECLARED_DIALOG =
  'dialog,[role~=dialog],[role~=alertdialog],[aria-modal=true],.MuiModal-root:not(.MuiPopover-root)';

/** Bootstrap gives its dialogs a role only while they are open. */
const BOOTSTRAP_DIALOG = '.modal,.offcanvas,.offcanvas-sm,.offcanvas-md,.offcanvas-lg,.offcanvas-xl,.offcanvas-xxl';
const ANY_DIALOG = `${DECLARED_DIALOG},${BOOTSTRAP_DIALOG}`;

/** Radix marks what it has hidden from screen readers for the sake of a modal layer. */
const BEHIND_RADIX_MODAL = '[data-aria-hidden]';
/** Radix and MUI hide an open dialog that is under a menu, and Bootstrap 3 leaves the markup's `aria-hidden` on. */
const OPEN_THOUGH_HIDDEN = `${BEHIND_RADIX_MODAL},.MuiModal-root,.modal.in`;
/** daisyUI opens a `<dialog>` by a class. */
const MARKED_CLOSED = `dialog:not(.modal-open),[aria-hidden=true]:not(${OPEN_THOUGH_HIDDEN}),[data-state=closed]`;

/** Bootstrap 3, daisyUI and MUI have no `aria-modal`. `:is()` keeps Safari before 15.6 from refusing `:modal`. */
const ALWAYS_MODAL = 'dialog:is(:modal),.modal-open .modal,.modal-open.modal,.MuiModal-root';
/** Shoelace says so even of a drawer that is contained in a part of the page. */
const SAID_TO_BE_MODAL = '[aria-modal=true]:not(.drawer--contained *)';

/** What a dialog may open, and kits then draw at the end of the page. */
const POP_UP = '[role=menu],[role=listbox],[role=dialog]';

export const isDeclaredDialog = (element: Element): boolean => matches(element, DECLARED_DIALOG);

export const isClosedDialog = (element: Element): boolean => matches(element, ANY_DIALOG) && !isOpen(element);

/** Banners and side panels claim `aria-modal` too, so its word holds only until the visitor has left the dialog. */
export const isModal = (dialog: Element, isLeft: boolean): boolean =>
  matches(dialog, ALWAYS_MODAL) || (!isLeft && matches(dialog, SAID_TO_BE_MODAL)) || shutsPageOut(dialog);

/** A pop-up that has the focus, and lies on top, belongs to the dialog wherever it is in the tree. */
export function isInDialog(element: Element | null | undefined, dialog: Element): boolean {
  if (isPartOf(element, dialog)) return true;
  const popUp = closestAround(element, POP_UP);
  return !!popUp && isWithin(focusIn(popUp.ownerDocument), popUp) && isUncovered(popUp);
}

/** A web component that slots its content into a dialog stands for that dialog. */
function isPartOf(element: Element | null | undefined, dialog: Element): boolean {
  if (isWithin(element, dialog)) return true;
  return !!element && element === hostOf(dialog.getRootNode()) && !!dialog.querySelector('slot');
}

/** Of several open modals, the one that the visitor can reach. */
export function topmost(modals: Element[], focusPath: Element[]): Element | undefined {
  if (modals.length < 2) return modals[0];
  const uncovered = modals.filter(isUncovered);
  const reachable = uncovered.length ? uncovered : modals;
  const innermost = reachable.filter((outer) => !reachable.some((other) => other !== outer && isWithin(other, outer)));
  return innermost.find((modal) => focusPath.includes(modal)) ?? innermost.at(-1);
}

export function isOpen(dialog: Element): boolean {
  if (matches(dialog, 'dialog[open]')) return true;
  if (matches(dialog, MARKED_CLOSED) || !isVisible(dialog) || closestAround(dialog, '[inert]')) return false;
  // One that has only begun to come in can't be seen yet.
  return canBeSeen(dialog) || ancestorsOf(dialog).some(isAnimating);
}

const isAnimating = (element: Element): boolean =>
  element.getAnimations().some(({ playState }) => playState === 'running');

const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

/** A dialog that fades, shrinks or slides may stay rendered when closed. */
function canBeSeen(element: Element): boolean {
  const around = ancestorsOf(element);
  if (around.some((each) => getComputedStyle(each).opacity === '0')) return false;
  // What is fixed neither scrolls with what is around it, nor is clipped by that.
  const fixedAt = around.findIndex(isFixed);
  const scrolls = fixedAt < 0;
  if (around.slice(0, scrolls ? undefined : fixedAt + 1).some(isCollapsed)) return false;
  // Headless UI's dialog has no size of its own: its children are fixed.
  if (!hasArea(element)) return drawnChildren(element).filter(isElement).some(canBeSeen);

  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { documentElement, defaultView } = element.ownerDocument;
  const isInHeight = scrolls ? bottom + defaultView!.scrollY > 0 : bottom > 0 && top < defaultView!.innerHeight;
  // `clientWidth` leaves the scrollbar out, and is rounded.
  return isInHeight && right > 0 && left < documentElement.clientWidth - 1;
}

function hasArea(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width * height > 0;
}

/** The `overflow` of the body is the window's. */
const isCollapsed = (element: Element): boolean =>
  !hasArea(element) && !matches(element, 'html,body') && getComputedStyle(element).overflow !== 'visible';

/** Whether something fixed reaches from one corner of the window to the other. It may be a pseudo-element. */
export function hasBackdrop(dialog: Element): boolean {
  const root = dialog.getRootNode() as Document | ShadowRoot;
  const { documentElement, defaultView } = dialog.ownerDocument;
  // Clear of a scrollbar.
  const atFarCorner = root.elementsFromPoint(documentElement.clientWidth - 20, defaultView!.innerHeight - 20);
  return root.elementsFromPoint(0, 0).some((hit) => atFarCorner.includes(hit) && ancestorsOf(hit).some(isFixed));
}

/** Kits without `aria-modal` lay a backdrop over the rest of the page, or hide it from screen readers. */
function shutsPageOut(dialog: Element): boolean {
  if (matches(dialog, '.ui-dialog')) return hasBeside(dialog, '.ui-widget-overlay');
  // Radix leaves exposed what is added later, and all that is around a live region. It also turns the pointer off.
  const { body } = dialog.ownerDocument;
  if (getComputedStyle(body).pointerEvents === 'none' && hasBeside(dialog, BEHIND_RADIX_MODAL)) return true;
  return isAllElseHidden(dialog);
}

function hasBeside(dialog: Element, selector: string): boolean {
  return [...elementsBeside(dialog)].some((other) => matches(other, selector));
}

function isAllElseHidden(dialog: Element): boolean {
  let hidesContent = false;
  for (const other of elementsBeside(dialog)) {
    if (!isContent(other)) continue;
    if (!matches(other, '[aria-hidden=true],[inert]')) return false;
    hidesContent = true;
  }
  return hidesContent;
}

/** The siblings of an element, and of each element around it: together, the rest of the page. */
function* elementsBeside(element: Element): Generator<Element> {
  for (const around of ancestorsOf(element)) {
    for (const sibling of unshadowed(unshadowed(around, 'parentNode') as Element, 'children')) {
      if (sibling !== around) yield sibling;
    }
  }
}

/** Backdrops, focus guards and live regions are not what a visitor came for. */
function isContent(element: Element): boolean {
  const isEmpty = !element.hasChildNodes() && !matches(element, 'button,input,textarea,iframe,canvas');
  return !isEmpty && !matches(element, '[aria-live],[role=status],[role=alert]') && isVisible(element);
}

function isUncovered(dialog: Element): boolean {
  const { left, top, width, height } = dialog.getBoundingClientRect();
  const root = dialog.getRootNode() as Document | ShadowRoot;
  return isPartOf(root.elementFromPoint(left + width / 2, top + height / 2), dialog);
}
