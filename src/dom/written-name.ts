// Stored keymaps know some shortcuts by this name. So it reads the markup alone, and its rules must never change.
import { matches, unshadowed } from './unshadowed.js';

function textOf(node: Node | null): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (matches(node, 'key-cap,kbd,[data-key-cap],[aria-hidden=true],script,style,select,textarea')) return '';
  return node.getAttribute('aria-label') ?? node.getAttribute('alt') ?? [...node.childNodes].map(textOf).join('');
}

/** An element's name for use in an id. Unlike `accessibleName`, it stays the same whatever the styles hide. */
export function writtenName(element: Element): string {
  const root = element.getRootNode() as Document;
  const { type, value } = element as HTMLInputElement;
  const labelIds = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = unshadowed(element as HTMLInputElement, 'labels') ?? [];
  const sources = [
    labelIds.map((id) => textOf(root.getElementById?.(id))).join(' '),
    element.getAttribute('aria-label'),
    [...labels].map(textOf).join(' '),
    (element as HTMLElement).isContentEditable ? '' : textOf(element),
    element.localName === 'input' && ['button', 'submit', 'reset'].includes(type) ? value : '',
    element.getAttribute('title'),
    element.getAttribute('placeholder'),
  ];
  return sources.map((text) => text?.replace(/\s+/g, ' ').trim()).find(Boolean) ?? '';
}
