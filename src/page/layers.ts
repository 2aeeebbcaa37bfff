// Dialogs and popovers: what lies over the page.
import { matches } from '../typing/unshadowed.js';

const MODAL = 'dialog:modal,[aria-modal=true]';

const dialogLists = new WeakMap<Document, HTMLCollectionOf<HTMLDialogElement>>();

/** A live collection, which the browser keeps cached: a query would walk the page on every press. */
function dialogsOf(page: Document): HTMLCollectionOf<HTMLDialogElement> {
  let dialogs = dialogLists.get(page);
  if (!dialogs) dialogLists.set(page, (dialogs = page.getElementsByTagName('dialog')));
  return dialogs;
}

/** No collection has the dialogs in shadow roots, but one that opens takes the focus. */
let shadowDialog: WeakRef<HTMLDialogElement> | undefined;

export function noteShadowDialog(focusin: Event): void {
  const dialog = focusin.composedPath().find((node) => (node as Element).localName === 'dialog');
  if (dialog) shadowDialog = new WeakRef(dialog as HTMLDialogElement);
}

function lastOpenDialog(page: Document, selector: string): Element | undefined {
  const dialogs = dialogsOf(page);
  if (!dialogs.length && !shadowDialog) return undefined;
  return [...dialogs, shadowDialog?.deref()].findLast(
    (dialog) => dialog?.open && dialog.isConnected && dialog.matches(selector),
  );
}

/** The modal dialog on top. The focus is inside it, unless what had the focus has been removed. */
export function modalDialog(focusPath: Element[], page: Document): Element | undefined {
  const around = focusPath.find(
    (element) => (element.localName === 'dialog' || element.hasAttribute('aria-modal')) && matches(element, MODAL),
  );
  return around ?? lastOpenDialog(page, MODAL);
}

/** The open dialog or popover that Escape is for. */
export function layerForEscape(focusPath: Element[], page: Document): Element | undefined {
  const popover = 'popover' in page.documentElement ? ':popover-open:not([popover=manual])' : ':not(*)';
  const around = focusPath.find((element) => matches(element, `dialog[open],${popover}`));
  return [...page.querySelectorAll(popover)].at(-1) ?? around ?? lastOpenDialog(page, '*');
}
