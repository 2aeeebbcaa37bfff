import { type ArrangeOptions, type Cap, arrange } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import type { KeyCap } from '../key-cap/key-cap.js';
import type { BoardCap } from './board-view.js';

export interface Plan {
  /** Those of a custom pad have their elements already. */
  caps: (Cap & { element?: KeyCap })[];
  width: number;
  height: number;
}

const plans = new WeakMap<Layout, Record<string, Plan>>();

/** Where a layout's caps go. Pop-ups and page turns ask for the same plan again and again, so it is kept. */
export function planFor(layout: Layout, options: ArrangeOptions): Plan {
  const known = plans.get(layout) ?? {};
  plans.set(layout, known);
  return (known[JSON.stringify(options)] ??= arrange(layout, options));
}

/** What stands in for a word that a narrow cap has no room for. */
const ICONS = new Map(Object.entries({ Shift: '⇧', Tab: '⇥', 'Caps Lock': '⇪', Enter: '↵', Menu: '≡', Super: '❖' }));

export function setAttribute(element: Element, name: string, value?: string | false | null): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** A cap's first child is always a text node, for its legend. */
function createCap({ code, label, notch }: Cap): KeyCap {
  const element = document.createElement('key-cap');
  element.drawnByBoard = true;
  element.setAttribute('code', code);
  element.setAttribute('part', `cap ${code}`);
  element.append('');
  if (label) element.className = notch ? 'control notched' : 'control';
  if (ICONS.has(label!)) element.dataset.icon = ICONS.get(label!);
  return element;
}

const percent = (share: number): string => `${Math.round(share * 1e5) / 1e3}% `;

/** Gives each cap of a plan an element, placed in percentages so that the board scales with no script. */
export function placeCaps({ caps, width, height }: Plan, isReadonly: boolean): BoardCap[] {
  return caps.map((cap) => {
    const element = cap.element ?? createCap(cap);
    const insets = [cap.y / height, 1 - (cap.x + cap.width) / width, 1 - (cap.y + cap.height) / height, cap.x / width];
    element.style.inset = insets.map(percent).join('');
    setAttribute(element, 'role', isReadonly ? cap.element && 'none' : 'button');
    setAttribute(element, 'tabindex', !isReadonly && '-1');
    return { ...cap, element };
  });
}
