// All measures of the pop-up are in CSS pixels, from the corner of what is on the screen.
import { ancestorsOf } from '../../../dom/tree.js';
import { windowOf } from '../../../dom/windows.js';

/** The middle of the pop-up's foot, and how far it is shrunk. */
export interface Spot {
  x: number;
  y: number;
  scale: number;
}

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export const overlaps = (one: DOMRect, other: DOMRect): boolean =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** The CSS `zoom` that an element has and inherits. */
export const zoomOf = (element?: Element): number =>
  ancestorsOf(element).reduce((zoom, around) => zoom * (parseFloat(getComputedStyle(around).zoom) || 1), 1);

/** The part of the page that shows, while a phone shows it smaller or larger than it is laid out. */
export const zoomedScreen = ({ visualViewport }: Window): VisualViewport | undefined =>
  visualViewport && Math.abs(visualViewport.scale - 1) > 0.01 ? visualViewport : undefined;

export function boxOf(field: HTMLElement, view: Window): DOMRect {
  const frame = windowOf(field) === view ? null : windowOf(field).frameElement;
  if (frame) return boxOf(frame as HTMLElement, view);
  const { offsetLeft = 0, offsetTop = 0 } = zoomedScreen(view) ?? {};
  const { x, y, width, height } = field.getBoundingClientRect();
  // WebKit, and Chromium before 128, measure a zoomed element in its own pixels.
  const zoom = zoomOf(field);
  const isInOwnPixels = Math.abs(width - field.offsetWidth) < Math.abs(width - field.offsetWidth * zoom);
  const unit = isInOwnPixels ? zoom : 1;
  return new DOMRect(x * unit - offsetLeft, y * unit - offsetTop, width * unit, height * unit);
}
