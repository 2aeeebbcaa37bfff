import { topPageOf } from '../dom/windows.js';
import { descendantsOf } from './drawn-tree.js';
import { focusIn, isField, isTextControl } from '../dom/field.js';

function isTabStop(element: HTMLElement, all: HTMLElement[]): boolean {
  const { type, name, form, checked } = element as HTMLInputElement;
  const isChosenInstead = (other: Partial<HTMLInputElement>): boolean =>
    !!other.checked && other.name === name && other.form === form;
  if (type === 'radio' && name && !checked && all.some(isChosenInstead)) return false;
  if (element.hasAttribute('tabindex')) return element.tabIndex >= 0;
  if (element.isContentEditable) return !element.parentElement?.isContentEditable;
  return isField(element) || element.tabIndex >= 0;
}

/** The page's tab stops in order, with an element in its place among them. */
export function tabStopsAround(origin: HTMLElement): HTMLElement[] {
  const all = [...descendantsOf(topPageOf(origin).documentElement)];
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 2 ** 31);
  return all.filter((element) => element === origin || isTabStop(element, all)).sort((a, b) => rank(a) - rank(b));
}

/** Focuses an element as Tab does. Returns false if it refuses, as whatever is hidden, disabled or inert does. */
export function focusStop(stop: HTMLElement): boolean {
  const page = topPageOf(stop);
  const before = focusIn(page);
  stop.focus();
  if (focusIn(page) === before) return false;
  if (isTextControl(stop) && stop.localName === 'input') stop.select();
  return true;
}

/** Moves the focus as Tab does, round the page. */
export function tabFrom(origin: HTMLElement, backward?: boolean): void {
  const stops = tabStopsAround(origin);
  if (backward) stops.reverse();
  const index = stops.indexOf(origin);
  for (const stop of [...stops.slice(index + 1), ...stops.slice(0, Math.max(index, 0))]) {
    // The stops in a frame, or behind a host that hands the focus on, are in the list themselves.
    if ((stop as HTMLIFrameElement).contentDocument || stop.shadowRoot?.delegatesFocus) continue;
    const hasMoved = focusStop(stop);
    if (hasMoved) return;
  }
}
