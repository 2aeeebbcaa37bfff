// Showing markup, and reading it. Nothing here loads the product.
import { fixture, oneEvent } from '@open-wc/testing';
import { stopClock } from '../clock.js';
import { afterTest } from './each-test.js';

/** Returns the element that it puts around the markup. */
export const show = (markup) => fixture(`<div>${markup}</div>`);

export const fieldIn = (root) => root.querySelector('input, textarea, [contenteditable]');

/** Shows markup, and focuses its first field. */
export async function focused(markup) {
  const field = fieldIn(await show(markup));
  field.focus();
  return field;
}

/** Returns the frame, which has a stopped `clock` of its own. */
export async function loadFrame(frame, markup) {
  frame.srcdoc = markup;
  // Firefox may first tell of the empty page.
  do await oneEvent(frame, 'load');
  while (frame.contentDocument.URL !== 'about:srcdoc');
  frame.contentWindow.clock = stopClock(frame.contentWindow);
  afterTest(() => window.focus());
  return frame;
}

export const frameWith = async (markup) => loadFrame(await fixture('<iframe></iframe>'), markup);

export const byId = (id) => document.getElementById(id);
export const boxOf = (element) => element.getBoundingClientRect();
export const textOf = (element) => element.textContent.trim();

/** The keys that an inline cap shows, or those of them `within` a selector. */
export const keysOn = (cap, within = '') =>
  [...(cap.shadowRoot?.querySelectorAll(`${within} kbd`) ?? [])].map((key) => key.textContent);

/** The text of a field, or of an editable element. */
export const valueOf = (field) => field.value ?? field.innerText.replaceAll('\u00a0', ' ').trimEnd();

/** Returns the shadow root. */
export function attachShadow(host, markup, options) {
  const root = host.attachShadow({ mode: 'open', ...options });
  root.innerHTML = markup;
  return root;
}
