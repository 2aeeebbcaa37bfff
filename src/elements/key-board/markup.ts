// Writes on a cap only what differs from before. A template for each cap would take longer than all else that a board draws.
import { create } from '../../dom/create.js';
import { setAttribute } from '../../dom/tree.js';

/** What an element has on it. Two that take each other's place name the same attributes and classes. */
export interface Markup {
  text: string;
  /** The language to draw the text in, where that is not the element's own. */
  textLang?: string;
  attributes?: Record<string, string | undefined>;
  classes?: Record<string, boolean | undefined>;
}

export interface CapMarkup extends Markup {
  /** By their `part`. */
  spans: Record<string, Markup | undefined>;
}

const BLANK: Markup = { text: '' };

function writeAttributes(element: Element, { attributes, classes }: Markup, before: Markup): void {
  for (const name in attributes) {
    if (attributes[name] !== before.attributes?.[name]) setAttribute(element, name, attributes[name]);
  }
  for (const name in classes) {
    if (!!classes[name] !== !!before.classes?.[name]) element.classList.toggle(name, !!classes[name]);
  }
}

function spanIn(cap: Element, part: string): Element | null {
  let span = cap.firstElementChild;
  while (span && span.getAttribute('part') !== part) span = span.nextElementSibling;
  return span;
}

/** Keeps a span in a cap for as long as there is markup for it. */
export function writeSpan(cap: Element, part: string, now: Markup | undefined, before = BLANK): void {
  if (!now) return spanIn(cap, part)?.remove();
  const span = spanIn(cap, part) ?? cap.appendChild(create('span', { class: part, part }));
  writeAttributes(span, now, before);
  if (now.text === before.text) return;
  span.replaceChildren(now.textLang === undefined ? now.text : create('span', { lang: now.textLang }, now.text));
}

/** The cap's first child has to be a text node. */
export function writeCap(cap: Element, now: CapMarkup, before: CapMarkup): void {
  writeAttributes(cap, now, before);
  if (now.text !== before.text) cap.firstChild!.nodeValue = now.text;
  for (const part in now.spans) {
    if (now.spans[part] !== before.spans[part]) writeSpan(cap, part, now.spans[part], before.spans[part]);
  }
}
