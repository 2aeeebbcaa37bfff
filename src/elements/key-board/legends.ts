import { setAttribute } from '../../page/tree.js';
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

/** A face, with the markup that shows it. */
export interface Legends extends Face {
  /** The legend is in one of these three: a bare text node, a word, or an image that has the cap's name. */
  bare: string;
  word: string;
  image: string;
  /** The cap's own `aria-label`. */
  label: string;
}

export function legendsOf(face: Face): Legends {
  const { name, legend, isWord, other, latin } = face;
  const legends = { ...face, bare: '', word: '', image: '', label: '' };
  if (isWord) {
    // A speech user says what a cap shows, so its name has that word in it (WCAG 2.5.3).
    const isInName = ` ${name} `.toLowerCase().includes(` ${legend} `.toLowerCase());
    return Object.assign(legends, { word: legend, label: isInName ? name : `${name}, ${legend}` });
  }
  // A cap with more on it than one character is named by its legend in force, as if that were a picture.
  const isComposite = other ?? latin ?? legend[1];
  return Object.assign(legends, isComposite ? { image: legend || ' ' } : { bare: legend, label: name });
}

/** Writes what differs between two faces. Most caps are one bare text node, which makes a board quick to draw. */
export function paintLegends(cap: HTMLElement, now: Legends, before: Legends): void {
  const { name, lang, label, bare, word, image, other, latin } = now;
  if (lang !== before.lang) cap.lang = lang;
  if (!now.isDead !== !before.isDead) cap.classList.toggle('dead');
  if (label !== before.label && cap.hasAttribute('role')) setAttribute(cap, 'aria-label', label);
  if (bare !== before.bare) cap.firstChild!.nodeValue = bare;
  if (word !== before.word) write(cap, 'word', word);
  if (image !== before.image || (image && name !== before.name)) {
    write(cap, 'legend', image, AS_IMAGE)?.setAttribute('aria-label', name);
  }
  if (other !== before.other || now.isOtherDead !== before.isOtherDead) {
    const span = write(cap, 'other-legend', other, HIDDEN);
    if (now.isOtherDead || before.isOtherDead) span?.classList.toggle('dead', !!now.isOtherDead);
  }
  if (latin !== before.latin) write(cap, 'latin', latin, HIDDEN);
}
