import { matches, unshadowed } from '../typing/unshadowed.js';

/** Leaves out drawn shortcuts, and whatever else a screen reader would not count as the name. */
function textOf(node: Node | null): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (matches(node, 'key-cap,kbd,[data-key-cap],[aria-hidden=true],script,style,select,textarea')) return '';
  return node.getAttribute('aria-label') ?? node.getAttribute('alt') ?? [...node.childNodes].map(textOf).join('');
}

/** The usual sources of an element's name, in the order that browsers try them. */
export function accessibleName(element: Element): string {
  const root = element.getRootNode() as Document;
  const { type, value } = element as HTMLInputElement;
  const labels = unshadowed(element as HTMLInputElement, 'labels');
  const sources = [
    element
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .map((id) => textOf(root.getElementById?.(id)))
      .join(' '),
    element.getAttribute('aria-label'),
    [...(labels ?? [])].map(textOf).join(' '),
    (element as HTMLElement).isContentEditable ? '' : textOf(element),
    element.localName === 'input' && /^(button|submit|reset)$/.test(type) ? value : '',
    element.getAttribute('title'),
    element.getAttribute('placeholder'),
  ];
  return sources.map((text) => text?.replace(/\s+/g, ' ').trim()).find(Boolean) ?? '';
}
