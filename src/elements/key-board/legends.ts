import { setAttribute } from './caps.js';
import type { Face } from './face.js';

const AS_IMAGE: [string, string] = ['role', 'img'];
const HIDDEN: [string, string] = ['aria-hidden', 'true'];

/** Keeps a span of some kind in a cap for as long as there is text for it. A new span gets `attribute`. */
export function write(cap: Element, kind: string, text?: string, attribute?: [string, string]): Element | undefined {
  let span = cap.firstElementChild;
  while (span && span.getAttribute('part') !== kind) span = span.nextElementSibling;
  if (!text) return void span?.remove();
  if (span) span.firstChild!.nodeValue = text;
  else {
    span = cap.appendChild(document.createElement('span'));
    span.className = kind;
    span.setAttribute('part', kind);
    if (attribute) span.setAttribute(...attribute);
    span.append(text);
  }
  return span;
}

/** A cap with more on it than one character or word is named by its legend in force, as if that were a picture. */
const isComposite = ({ legend, isWord, other, latin }: Face): boolean => !!(other ?? latin ?? (!isWord && legend[1]));

const bareTextOf = (face: Face): string => (face.isWord || isComposite(face) ? '' : face.legend);
const wordOf = (face: Face): string => (face.isWord ? face.legend : '');
const imageOf = (face: Face): string => (isComposite(face) ? face.legend || ' ' : '');

/** A speech user says what a cap shows, so its name has that word in it (WCAG 2.5.3). */
function labelOf(face: Face): string {
  const { name, legend, isWord } = face;
  if (!isWord) return isComposite(face) ? '' : name;
  return ` ${name} `.toLowerCase().includes(` ${legend} `.toLowerCase()) ? name : `${name}, ${legend}`;
}

/** Writes what differs between two faces. Most caps are one bare text node, which makes a board quick to draw. */
export function paintFace(cap: HTMLElement, face: Face, before: Face): void {
  const { name, lang, other, latin } = face;
  if (lang !== before.lang) cap.lang = lang;
  if (!face.isDead !== !before.isDead) cap.classList.toggle('dead');
  if (labelOf(face) !== labelOf(before) && cap.role) setAttribute(cap, 'aria-label', labelOf(face));
  if (bareTextOf(face) !== bareTextOf(before)) cap.firstChild!.nodeValue = bareTextOf(face);
  if (wordOf(face) !== wordOf(before)) write(cap, 'word', wordOf(face));
  if (imageOf(face) !== imageOf(before) || (imageOf(face) && name !== before.name)) {
    write(cap, 'legend', imageOf(face), AS_IMAGE)?.setAttribute('aria-label', name);
  }
  if (other !== before.other || face.isOtherDead !== before.isOtherDead) {
    write(cap, 'other-legend', other, HIDDEN)?.classList.toggle('dead', !!face.isOtherDead);
  }
  if (latin !== before.latin) write(cap, 'latin', latin, HIDDEN);
}
