// Finds what lies over the page now, wherever the focus has fallen.
import { matches } from './unshadowed.js';
import { DECLARED_DIALOG, hasBackdrop, isClosedDialog, isDeclaredDialog, isModal, isOpen, topmost } from './dialogs.js';
import { ElementIndex } from './element-index.js';
import { isElement } from './tree.js';

const indexes = new WeakMap<Document, ElementIndex>();

/** The open dialogs that the visitor has left for the page. */
const leftDialogs = new WeakSet<Element>();

/** Dialogs and popovers, open or closed. A query would walk the page at every press. */
function layersOf(page: Document): Element[] {
  let index = indexes.get(page);
  if (!index) {
    index = new ElementIndex(page, `${DECLARED_DIALOG},[popover]`, ['role', 'aria-modal', 'popover']);
    indexes.set(page, index);
  }
  return index.find();
}

/** Hears `focusin`, `pointerdown`, and the `keyup` of Tab. */
export function followVisitor(event: Event): void {
  const path = event.composedPath().filter(isElement);
  // The index misses a shadow root that is attached long after its host, but a dialog that opens takes the focus.
  if (event.type === 'focusin') for (const element of path) indexes.get(element.ownerDocument)?.consider(element);
  else noteArrival(path);
}

/** The visitor leaves a dialog that has no backdrop by a click or a Tab out of it. */
function noteArrival(path: Element[]): void {
  if (!path[0]) return;
  for (const layer of layersOf(path[0].ownerDocument)) {
    if (!path.includes(layer) && isOpen(layer) && !hasBackdrop(layer)) leftDialogs.add(layer);
    else leftDialogs.delete(layer);
  }
}

/** The open modal dialog on top. */
export function modalDialog(focusPath: Element[], page: Document): Element | undefined {
  const layers = layersOf(page);
  // The focus may be in a frame inside a dialog, or in a shadow root that the index has missed.
  for (const around of focusPath) if (isDeclaredDialog(around) && !layers.includes(around)) layers.push(around);
  if (!layers.length) return undefined;
  const open = layers.filter((layer) => isDeclaredDialog(layer) && isOpen(layer));
  for (const layer of layers) if (!open.includes(layer) || focusPath.includes(layer)) leftDialogs.delete(layer);
  const modals = open.filter((dialog) => isModal(dialog, leftDialogs.has(dialog)));
  return topmost(modals, focusPath);
}

function isOpenPopover(element: Element): boolean {
  return 'popover' in element && matches(element, ':popover-open:not([popover=manual])');
}

/** The dialog or popover that Escape is for. One that only has a role, such as a cookie banner, needs the focus. */
export function layerForEscape(focusPath: Element[], page: Document): Element | undefined {
  const layers = layersOf(page);
  // Bootstrap has closed its dialog by the time that the press reaches us.
  const isLayer = (element: Element): boolean =>
    isOpenPopover(element) || isDeclaredDialog(element) || isClosedDialog(element);
  return (
    layers.findLast(isOpenPopover) ??
    focusPath.find(isLayer) ??
    modalDialog(focusPath, page) ??
    layers.findLast((layer) => matches(layer, 'dialog[open]'))
  );
}
