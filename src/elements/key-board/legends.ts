import { setAttribute } from '../../dom/tree.js';
import type { Face } from './face.js';

const AS_IMAGE: [string, string] = ['role', 'img'];
const HIDDEN: [string, string] = ['aria-hidden', 'true'];

/** Latin, Greek, Cyrillic, Armenian and Korean letters and common signs leave a cap's corner free. Others reach into it. */
const SPRAWLING = /[^ -\u058f\u1e00-\u22ffㄱ-ㅣ]/;

/** The signs of Tamil, Telugu, Kannada and Malayalam that fit a phone's cap at the size of a letter. */
const NARROW_SIGN = /^◌[\u0bbe-\u0bc7\u0bcd-\u0cca\u0ccc-\u0d47\u0d4d-\u0d57]$/;

/** These hang where a dead key's dotted line usually is. */
const LOW_ACCENT = /^[ͺ¸˛]$/;

/** Keeps a span of some kind in a cap for as long as there is text for it. A new span gets `attribute`. */
export function write(cap: Element, kind: string, text?: string, attribute?: [string, string]): Element | undefined {
  let span = cap.firstElementChild;
  while (span && span.getAttribute('part') !== kind) span = span.nextElementSibling;
  if (!text) {
    span?.remove();
    return undefined;
  }
  if (span) span.textContent = text;
  else {
    span = cap.appendChild(document.createElement('span'));
    span.className = kind;
    span.setAttribute('part', kind);
    if (attribute) span.setAttribute(...attribute);
    span.append(text);
  }
  return span;
}

/** A cap has the language of its name. In that, Firefox takes ◌ and its mark from two fonts, and draws two circles. */
function drawSignIn(span: Element | undefined, lang: string): void {
  const text = span?.textContent;
  if (!text?.startsWith('◌')) return;
  const sign = document.createElement('span');
  sign.lang = lang;
  sign.append(text);
  span!.replaceChildren(sign);
}

/** A face, with the markup that shows it. */
export interface Legends extends Face {
  /** The language of what is drawn. `lang` is that of the name. */
  layoutLang: string;
  /** The legend is in one of these three: a bare text node, a word, or an image that has the cap's name. */
  bare: string;
  word: string;
  image: string;
  /** The `aria-label` of the word, or else of the cap. */
  label: string;
  /** Its two legends need opposite corners. */
  isCrowded: boolean;
}

export function legendsOf(face: Face, layoutLang: string): Legends {
  const { name, legend, isWord, isControl, other, latin } = face;
  const isCrowded = !!other && SPRAWLING.test(legend + other);
  const legends = { ...face, layoutLang, bare: '', word: '', image: '', label: '', isCrowded };
  if (isWord) {
    // A speech user says what a cap shows, so its name has that word in it (WCAG 2.5.3).
    const isInName = ` ${name} `.toLowerCase().includes(` ${legend} `.toLowerCase());
    return Object.assign(legends, { word: legend, label: isInName ? name : `${name}, ${legend}` });
  }
  // A cap with more on it than one character is named by its legend in force, as if that were a picture.
  // So is one that may toggle: Orca takes a toggle with a hyphen in its tag and a label of its own for an image.
  const isComposite = isControl || other !== undefined || latin !== undefined || legend.length > 1;
  return Object.assign(legends, isComposite ? { image: legend || ' ' } : { bare: legend, label: name });
}

/** Writes what differs between two faces. Most caps are one bare text node, which makes a board quick to draw. */
export function paintLegends(cap: HTMLElement, now: Legends, before: Legends): void {
  const { name, lang, label, bare, word, image, other, latin } = now;
  if (lang !== before.lang) cap.lang = lang;
  if (now.dir !== before.dir) setAttribute(cap, 'dir', now.dir);
  if (now.isDead || before.isDead) {
    cap.classList.toggle('dead', !!now.isDead);
    cap.classList.toggle('low', LOW_ACCENT.test(now.legend));
  }
  if (now.isCrowded !== before.isCrowded) cap.classList.toggle('crowded', now.isCrowded);
  if (label !== before.label && cap.hasAttribute('role')) setAttribute(cap, 'aria-label', !word && label);
  if (bare !== before.bare) cap.firstChild!.nodeValue = bare;
  if (word !== before.word || (word && label !== before.label)) {
    write(cap, 'word', word, AS_IMAGE)?.setAttribute('aria-label', label);
  }
  if (image !== before.image || (image && name !== before.name)) {
    const span = write(cap, 'legend', image, AS_IMAGE);
    span?.setAttribute('aria-label', name);
    span?.classList.toggle('narrow-sign', NARROW_SIGN.test(image));
    span?.classList.toggle('shapeless', !!now.isShapeless);
    drawSignIn(span, now.layoutLang);
  }
  if (other !== before.other || now.isOtherDead !== before.isOtherDead) {
    const span = write(cap, 'other-legend', other, HIDDEN);
    if (now.isOtherDead || before.isOtherDead) span?.classList.toggle('dead', !!now.isOtherDead);
    drawSignIn(span, now.layoutLang);
  }
  if (latin !== before.latin) write(cap, 'latin', latin, HIDDEN);
}
