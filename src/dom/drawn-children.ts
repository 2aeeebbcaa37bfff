import { unshadowed } from './unshadowed.js';

/** The children as they are drawn: those of a shadow root, and those that a slot is given. */
export function drawnChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  if (assigned.length) return assigned;
  return [...(element.shadowRoot?.childNodes ?? unshadowed(element, 'childNodes'))];
}
