import { unshadowed } from '../typing/unshadowed.js';

/** Tested by node type, because `instanceof` fails for a node of another frame. */
export const isElement = (node: unknown): node is Element => (node as Node | null)?.nodeType === 1;

/** A shadow root's host. A document may seem to have one too: any form or image that is named `host`. */
export const hostOf = (root: Node | undefined): Element | undefined =>
  root?.nodeType === 11 ? (root as ShadowRoot).host : undefined;

/** An element and those around it as drawn: through slots, shadow roots and same-origin frames. Innermost first. */
export function ancestorsOf(start: Node | null | undefined): Element[] {
  const found: Element[] = [];
  for (let node = start; node;) {
    if (isElement(node)) {
      found.push(node);
      // This runs at each press, so only forms take the slow way.
      node = node.assignedSlot ?? (node.localName === 'form' ? unshadowed(node, 'parentNode') : node.parentNode);
    } else {
      const isPage = node.nodeType === Node.DOCUMENT_NODE;
      node = isPage
        ? node === document
          ? null
          : (node as Document).defaultView?.frameElement
        : (node.parentNode ?? hostOf(node));
    }
  }
  return found;
}

/** Whether a node is the container, or is drawn inside it. */
export const isWithin = (node: Node | null | undefined, container: Element): boolean =>
  ancestorsOf(node).includes(container);

/** The `lang` that an element has or inherits, across shadow roots. An empty one is passed over. */
export const nearestLanguage = (element: Element): string =>
  ancestorsOf(element)
    .map((around) => around.getAttribute('lang'))
    .find(Boolean) ?? '';

export function isVisible(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  // An element with `display: contents` has no box, and shows if its parent does.
  const parent = display === 'contents' && ancestorsOf(element)[1];
  return visibility === 'visible' && (parent ? isVisible(parent) : element.getClientRects().length > 0);
}

/** With no value, or an empty one, removes the attribute. */
export function setAttribute(element: Element, name: string, value?: string | false | null): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}
