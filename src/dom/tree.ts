import { writtenLanguageOf } from './translation.js';
import { matches, unshadowed } from './unshadowed.js';

/** Tested by node type, because `instanceof` fails for a node of another frame. */
export const isElement = (node: unknown): node is Element => (node as Node | null)?.nodeType === 1;

/** A shadow root's host. A document may seem to have one too: any form or image that is named `host`. */
export const hostOf = (root: Node | undefined): Element | undefined =>
  root?.nodeType === 11 ? (root as ShadowRoot).host : undefined;

/** The trees that hold a node: its own, and those of the hosts around it. */
export function treesAround(node: Node): Node[] {
  const root = node.getRootNode();
  const host = hostOf(root);
  return host ? [root, ...treesAround(host)] : [root];
}

/** The element in which another is drawn: through a slot, a shadow root or a same-origin frame. */
export function elementAround(element: Element): Element | undefined {
  // This runs at each press, so only forms take the slow way.
  const isForm = element.localName === 'form';
  return elementFrom(element.assignedSlot ?? (isForm ? unshadowed(element, 'parentNode') : element.parentNode));
}

/** The node itself if it is an element, or else the element that holds it. */
function elementFrom(node: Node | null | undefined): Element | undefined {
  if (!node || node === document) return undefined;
  if (isElement(node)) return node;
  if (node.nodeType === Node.DOCUMENT_NODE) return (node as Document).defaultView?.frameElement ?? undefined;
  return elementFrom(node.parentNode ?? hostOf(node));
}

/** An element and those around it as drawn. Innermost first. */
export function ancestorsOf(start: Node | null | undefined): Element[] {
  const found: Element[] = [];
  for (let element = elementFrom(start); element; element = elementAround(element)) found.push(element);
  return found;
}

/** As `closest`, but among the elements around as drawn. */
export const closestAround = (node: Node | null | undefined, selector: string): Element | undefined =>
  ancestorsOf(node).find((around) => matches(around, selector));

/** Whether a node is the container, or is drawn inside it. */
export const isWithin = (node: Node | null | undefined, container: Element): boolean =>
  ancestorsOf(node).includes(container);

/** The `lang` that an element has or inherits, across shadow roots. An empty one is passed over. */
export const nearestLanguage = (element: Element): string =>
  ancestorsOf(element).map(writtenLanguageOf).find(Boolean) ?? '';

export function isVisible(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  // An element with `display: contents` has no box, and shows if its parent does.
  const parent = display === 'contents' && ancestorsOf(element)[1];
  if (visibility !== 'visible') return false;
  if (parent) return isVisible(parent);
  // Safari before 17.4 has no `checkVisibility`. Elsewhere, what is in a closed `<details>` may have a box.
  return element.checkVisibility?.() ?? element.getClientRects().length > 0;
}

/** With no value, or an empty one, removes the attribute. One that is right already is left alone. */
export function setAttribute(element: Element, name: string, value?: string | false | null): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Templates often write `="false"` for an attribute that should be absent. */
export const hasFlag = (element: Element, name: string): boolean => (element.getAttribute(name) ?? 'false') !== 'false';

export const isListener = ({ localName }: Element): boolean => localName === 'hotkey-listener';

/** Nothing inside an element with this attribute declares or fires a shortcut. */
export const IGNORE = 'data-hotkey-ignore';

/** The shortcuts on and inside an element with this flag fire only while the focus is there. */
export const WITHIN = 'data-hotkey-within';

/** What names the keys that move the focus between its rows. */
export const LIST = '[data-hotkey-next],[data-hotkey-previous]';

export const isRow = (element: Element): boolean => hasFlag(element, WITHIN) && !!listAround(element);

/** The list whose row an element may be. A list is not its own row. */
export const listAround = (element: Element): Element | undefined =>
  unshadowed(element, 'parentElement')?.closest(LIST) ?? undefined;
