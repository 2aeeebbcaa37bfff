import type { Enhancer } from '../../dom/enhance.js';
import { setAttribute } from '../../dom/tree.js';

const ARIA = 'aria-keyshortcuts';
/** A copy of what we wrote. It tells our value from an author's, even in a page that Turbo has cloned. */
const WRITTEN = 'data-hotkey-aria';

const wanted = new WeakMap<Element, string>();

function write(element: Element): void {
  const text = wanted.get(element);
  const current = element.getAttribute(ARIA);
  if (text === undefined || text === (current ?? '')) return;
  const isAuthors = current !== null && current !== element.getAttribute(WRITTEN);
  if (isAuthors) return;
  setAttribute(element, ARIA, text);
  setAttribute(element, WRITTEN, text);
}

/** Sets `aria-keyshortcuts`, unless the author has. Empty text removes it. */
export function setAriaKeys(element: Element, text: string): void {
  wanted.set(element, text);
  write(element);
}

/** Turbo's morphing strips attributes that the server didn't send. */
export const ARIA_REPAIR: Enhancer['writes'] = { attribute: ARIA, repair: write };
