// `scrollIntoView` for a box that is no element.
import { ancestorsOf } from '../dom/tree.js';
import { styleOf } from './drawn-tree.js';
import { windowOf } from '../dom/windows.js';

/** Where a box goes that is wholly out of view. */
export type Alignment = 'nearest' | 'center';

/** An element that scrolls, and the part of the viewport that it shows its content in. */
interface Port {
  scroller: Element;
  visible: DOMRect;
  scale: number;
}

/** How much transforms and `zoom` enlarge an element. */
function scaleOf(element: Element): number {
  const { width } = element.getBoundingClientRect();
  const { offsetWidth } = element as HTMLElement;
  // `offsetWidth` is rounded.
  return Math.abs(width - offsetWidth) >= 1 ? width / offsetWidth : 1;
}

type Span = [start: number, end: number];

/**
 * How far to scroll along one axis. Of a span that is too long to show, any part will do.
 * One that shows no more than a `sliver` is out of view.
 */
function distance([start, end]: Span, [visibleStart, visibleEnd]: Span, alignment: Alignment, sliver: number): number {
  const toStart = start - visibleStart;
  const toEnd = end - visibleEnd;
  const shown = Math.min(end, visibleEnd) - Math.max(start, visibleStart);
  if (shown <= sliver && alignment === 'center') return Math.round((toStart + toEnd) / 2);
  if (toStart < 0 && toEnd < 0) return Math.floor(Math.max(toStart, toEnd));
  return toStart > 0 && toEnd > 0 ? Math.ceil(Math.min(toStart, toEnd)) : 0;
}

/** Scrolls one element until a box is in its visible part, and moves the box along. */
export function scrollInto({ scroller, visible, scale }: Port, box: DOMRect, alignment: Alignment): void {
  // Places are rounded: an input may be a pixel wider than it says, and a line a pixel lower.
  const isInput = scroller.localName === 'input';
  const left = distance([box.left, box.right], [visible.left, visible.right], alignment, isInput ? -1 : 0);
  const top = distance([box.top, box.bottom], [visible.top, visible.bottom], alignment, 1);
  if (!left && !top) return;
  const { scrollLeft, scrollTop } = scroller;
  if (isInput) scroller.scrollLeft += left;
  else scroller.scrollBy({ left: left / scale, top: top / scale, behavior: 'instant' });
  box.x -= (scroller.scrollLeft - scrollLeft) * scale;
  box.y -= (scroller.scrollTop - scrollTop) * scale;
}

/** A page keeps the caret clear of its sticky bars with `scroll-padding`. */
function withoutScrollPadding(element: Element): DOMRect {
  const { clientWidth: width, clientHeight: height } = element;
  const style = styleOf(element);
  const padding = (side: string, whole: number): number => {
    const value = style.getPropertyValue(`scroll-padding-${side}`);
    return (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);
  };
  const left = padding('left', width);
  const top = padding('top', height);
  return new DOMRect(left, top, width - left - padding('right', width), height - top - padding('bottom', height));
}

/** Where a box is drawn that is measured from the corner inside an element's border. */
export function inViewport({ x, y, width, height }: DOMRect, element: Element): DOMRect {
  const { left, top } = element.getBoundingClientRect();
  const scale = scaleOf(element);
  return new DOMRect(
    left + (element.clientLeft + x) * scale,
    top + (element.clientTop + y) * scale,
    width * scale,
    height * scale,
  );
}

/** Whether an element carries along, as it scrolls, a descendant that has this `position`. */
function carries(style: CSSStyleDeclaration, position: string): boolean {
  if (style.transform !== 'none') return true;
  return position === 'absolute' ? style.position !== 'static' : position !== 'fixed';
}

/** What scrolls an element within its document, innermost first. Each is measured when its turn comes. */
function* portsAround(start: Element): Generator<Port> {
  const { documentElement: root, scrollingElement } = start.ownerDocument;
  let position = 'static';
  for (const element of ancestorsOf(start)) {
    if (element === root) break;
    const style = styleOf(element);
    if (!carries(style, position)) continue;
    position = style.position;
    const scrolls = /auto|scroll|hidden/.test(style.overflow) && element !== scrollingElement;
    // What a control or a frame holds has been scrolled in its own terms.
    if (!scrolls || ['input', 'textarea', 'iframe'].includes(element.localName)) continue;
    const visible = inViewport(withoutScrollPadding(element), element);
    yield { scroller: element, visible, scale: scaleOf(element) };
  }
  if (position === 'fixed' || !scrollingElement) return;
  yield { scroller: scrollingElement, visible: withoutScrollPadding(scrollingElement), scale: 1 };
}

/** Whether all of an element is sure to be in view. */
export function isInView(element: Element): boolean {
  if (windowOf(element).frameElement) return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return [...portsAround(element)].every(
    ({ visible }) => left >= visible.left && right <= visible.right && top >= visible.top && bottom <= visible.bottom,
  );
}

/** Shows a box that is in an element, by scrolling all around that, up through same-origin frames. */
export function scrollIntoView(box: DOMRect, parent: Element, alignment: Alignment): void {
  for (const port of portsAround(parent)) scrollInto(port, box, alignment);
  const frame = windowOf(parent).frameElement;
  if (frame) scrollIntoView(inViewport(box, frame), frame, alignment);
}
