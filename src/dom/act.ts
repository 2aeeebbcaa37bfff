// Focuses and clicks as a person would.
import { hidesFocusedField, isTextField } from '../keys/text-field.js';
import { drawnChildren } from './drawn-children.js';
import { focusIn } from './field.js';
import { foldsAround, unfoldTo } from './folds.js';
import { matches } from './unshadowed.js';
import { ancestorsOf, isElement, isVisible } from './tree.js';

/** Menus, selects and tabs, which often act as the button goes down. Shoelace marks a menu's button by its slot. */
const POINTER_WIDGET = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox],[role=tab],[slot=trigger]';
const BUTTON_OR_LINK = 'a[href],button,summary,[role=button],[role=link],[role=tab]';
const CONTROL = `input,[role=checkbox],[role=switch],[role=slider],${BUTTON_OR_LINK},${POINTER_WIDGET}`;

const takesFocus = (element: Element): boolean => isTextField(element) || element.localName === 'select';

type IsShown = (control: Element) => boolean;

/** Whether a control would be visible with the folds around it open. */
function isVisibleUnfolded(control: Element): boolean {
  const isDisplayed = (around: Element): boolean => getComputedStyle(around).display !== 'none';
  return getComputedStyle(control).visibility === 'visible' && ancestorsOf(control).every(isDisplayed);
}

/** The controls inside an element that Tab would reach, through open shadow roots. */
function* controlsIn(element: Element, isShown: IsShown): Generator<HTMLElement, undefined> {
  for (const child of drawnChildren(element).filter(isElement) as HTMLElement[]) {
    const isControl = takesFocus(child) || matches(child, CONTROL);
    if (!isControl) yield* controlsIn(child, isShown);
    else if (!matches(child, ':disabled,[tabindex^="-"]') && isShown(child)) yield child;
  }
}

/** The one control that a wrapper or a web component stands for. */
function controlInside(element: Element, isShown: IsShown = isVisible): HTMLElement | undefined {
  if (matches(element, BUTTON_OR_LINK)) return undefined;
  const [first, second] = controlsIn(element, isShown);
  if (!first || !second) return first;
  // A web-component field may have buttons of its own, to clear or to reveal.
  const isComponentField = !!element.shadowRoot && (element.shadowRoot.delegatesFocus || 'value' in element);
  return isComponentField ? [first, second].find(takesFocus) : undefined;
}

/** Only focusing a web component with a closed shadow root tells whether it is a field. */
function focusClosedField(host: HTMLElement): boolean {
  if (host.shadowRoot || !host.localName.includes('-') || host.hasAttribute('tabindex')) return false;
  const before = focusIn(host.ownerDocument);
  host.focus();
  if (hidesFocusedField(host)) return true;
  if (focusIn(host.ownerDocument) !== before) {
    host.blur();
    before.focus({ preventScroll: true });
  }
  return false;
}

/** What is folded away can't take the focus, so it is opened to first. */
export function focus(element: HTMLElement): void {
  unfoldTo(element);
  element.focus();
}

/** Focuses an element that is a field, or that stands for one. Returns whether it did. */
export function focusAsField(element: HTMLElement): boolean {
  if (takesFocus(element)) {
    focus(element);
    return true;
  }
  const isFolded = (): boolean => foldsAround(element).length > 0;
  const control = controlInside(element, (inner) => (isFolded() ? isVisibleUnfolded(inner) : isVisible(inner)));
  if (!control) return focusClosedField(element);
  // Kits draw a select as a read-only input, which is for opening.
  const isDrawnSelect = matches(control, '[readonly]') && matches(control, POINTER_WIDGET);
  if (!takesFocus(control) || isDrawnSelect) return false;
  focus(control);
  return true;
}

/** All that a mouse sends for one click in the middle of an element. */
function clickWithMouse(element: Element): void {
  const { left, top, width, height } = element.getBoundingClientRect();
  const place = { clientX: left + width / 2, clientY: top + height / 2, view: element.ownerDocument.defaultView };
  const common = { ...place, bubbles: true, composed: true, cancelable: true };
  const pointer = { ...common, pointerId: 1, pointerType: 'mouse', isPrimary: true };
  const mouse = { ...common, detail: 1 };

  // A cancelled `pointerdown` turns the mouse events off, but not the click.
  const sendsMouse = element.dispatchEvent(new PointerEvent('pointerdown', { ...pointer, buttons: 1, pressure: 0.5 }));
  if (sendsMouse) element.dispatchEvent(new MouseEvent('mousedown', { ...mouse, buttons: 1 }));
  element.dispatchEvent(new PointerEvent('pointerup', pointer));
  if (sendsMouse) element.dispatchEvent(new MouseEvent('mouseup', mouse));
  element.dispatchEvent(new MouseEvent('click', mouse));
}

/** A menu, select or tab gets the pointer's events too. Anything else gets one click. */
export function click(element: HTMLElement): void {
  const control = controlInside(element);
  const widget = [element, control].find((each) => each && matches(each, POINTER_WIDGET));
  // jQuery UI listens on the link inside a tab.
  if (widget) clickWithMouse(widget.querySelector(':scope[role=tab]>a') ?? widget);
  // An SVG element has no `click`.
  else if (element.click) element.click();
  else element.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }));
}
