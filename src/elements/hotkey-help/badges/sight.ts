// Where on the screen an element can be seen.
import { ancestorsOf, isVisible, isWithin } from '../../../dom/tree.js';
import type { Control } from '../../../features/commands/controls.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** In px. A control that is hidden for all but screen readers keeps a box of this size. */
const SPECK = 1;

/** In px: how far inside its edges an element is probed at most, to keep clear of round corners. */
const DEEPEST_INSET = 12;

/** Of a link that wraps, the first line. */
function boxOf(element: Element): DOMRect | undefined {
  return [...element.getClientRects()].find(({ width, height }) => width > SPECK && height > SPECK);
}

/** A row's buttons are often transparent until it is hovered. */
const isDrawn = (element: Element): boolean =>
  !!boxOf(element) && isVisible(element) && element.checkVisibility?.({ checkOpacity: true }) !== false;

/** What a visitor takes for the control: a restyled checkbox goes by its label, and `display: contents` by its child. */
export function faceOf(control: Control, screen: Box): Element | undefined {
  const target = control.target();
  // Most of a long list is off the screen, and is not worth a look at its styles.
  const box = boxOf(target);
  if (box && (box.top > screen.bottom || box.bottom < screen.top)) return undefined;
  if (isDrawn(target)) return target;
  const labels = (target as HTMLInputElement).labels ?? [];
  const child = getComputedStyle(target).display === 'contents' ? target.firstElementChild : null;
  return [...labels, child, control.owner].find((other): other is Element => !!other && isDrawn(other));
}

function isOnTopAt(element: Element, x: number, y: number): boolean {
  const hit = (element.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  if (!hit) return false;
  if (isWithin(hit, element)) return true;
  // No probe hits an element that takes no pointer, nor one whose text is all slotted.
  const isPassedOver = getComputedStyle(element).pointerEvents === 'none' || !!hit.shadowRoot;
  return isPassedOver && ancestorsOf(element).includes(hit);
}

/** Three places along one side: near each end, and in the middle. */
function probesBetween(start: number, end: number, inset: number): [number, number, number] {
  return [start + inset, (start + end) / 2, end - inset];
}

/** The part of an element's box that is inside `screen`. */
export function partInside(element: Element, screen: Box): Box | undefined {
  const box = boxOf(element);
  if (!box) return undefined;
  const left = Math.max(box.left, screen.left);
  const top = Math.max(box.top, screen.top);
  const right = Math.min(box.right, screen.right);
  const bottom = Math.min(box.bottom, screen.bottom);
  return left < right && top < bottom ? { left, top, right, bottom } : undefined;
}

/** Roughly, the part of a box in which its element is neither covered, nor cut off by what scrolls around it. */
export function uncoveredPart(element: Element, { left, top, right, bottom }: Box): Box | undefined {
  const inset = Math.min(DEEPEST_INSET, (right - left) / 5, (bottom - top) / 5);
  const xs = probesBetween(left, right, inset);
  const ys = probesBetween(top, bottom, inset);
  const rows = ys
    .map((y) => ({ y, seen: xs.filter((x) => isOnTopAt(element, x, y)) }))
    .filter(({ seen }) => seen.length);
  const [first] = rows;
  if (!first) return undefined;
  return {
    left: first.seen[0]! - inset,
    top: first.y - inset,
    right: first.seen.at(-1)! + inset,
    bottom: rows.at(-1)!.y + inset,
  };
}
