// The elements of an arrangement's caps.
import type { Arrangement, Cap } from '../../layouts/geometry.js';
import { setAttribute } from '../../dom/tree.js';
import type { BoardCap } from './contracts.js';
import type { Legends } from './legends.js';
import { writeCap } from './markup.js';

/** What stands in for a word that a narrow cap has no room for. */
const ICONS = new Map(Object.entries({ Shift: '⇧', Tab: '⇥', 'Caps Lock': '⇪', Enter: '↵', Menu: '≡', Super: '❖' }));

const percent = (share: number): string => `${Math.round(share * 1e5) / 1e3}% `;

/** In percentages, so that the board scales with no script. */
export function place(element: HTMLElement, cap: Cap, { width, height }: Arrangement): void {
  const insets = [cap.y / height, 1 - (cap.x + cap.width) / width, 1 - (cap.y + cap.height) / height, cap.x / width];
  element.style.inset = insets.map(percent).join('');
}

export function setRole(element: Element, role: string | undefined): void {
  setAttribute(element, 'role', role);
  setAttribute(element, 'tabindex', role === 'button' && '-1');
}

function buildCaps(arrangement: Arrangement, legends: Legends[], { lang, isReadonly }: CapOptions): DocumentFragment {
  const { content } = document.createElement('template');
  const blank = { text: '', attributes: { lang }, spans: {} };
  arrangement.caps.forEach((cap, index) => {
    const { code, label, notch } = cap;
    const element = content.appendChild(content.ownerDocument.createElement('key-cap'));
    element.setAttribute('code', code);
    element.setAttribute('part', `cap ${code}`);
    element.append('');
    if (label) element.className = notch ? 'control notched' : 'control';
    if (ICONS.has(label!)) element.dataset.icon = ICONS.get(label!);
    place(element, cap, arrangement);
    setRole(element, isReadonly ? undefined : 'button');
    writeCap(element, legends[index]!, blank);
  });
  return content;
}

interface CapOptions {
  /** The language that caps inherit from the board. */
  lang: string;
  isReadonly: boolean;
}

/** A pop-up draws the same caps at each focus, and copying them takes half as long as building them. */
const originals = new WeakMap<Legends[], DocumentFragment>();

/** Draws an arrangement's caps in `surface`. The same `legends` always come with the same arrangement and options. */
export function drawCaps(
  surface: Element,
  arrangement: Arrangement,
  legends: Legends[],
  options: CapOptions,
): BoardCap[] {
  if (!originals.has(legends)) originals.set(legends, buildCaps(arrangement, legends, options));
  const copy = document.importNode(originals.get(legends)!, true);
  const elements = copy.querySelectorAll('key-cap');
  const caps = arrangement.caps.map((cap, index) => ({ ...cap, element: elements[index]! }));
  surface.append(copy);
  return caps;
}
