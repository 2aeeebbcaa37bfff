import { pressKeys } from './keys.js';
import { show } from './page.js';

export const row = (name, attributes = '') =>
  `<li id="${name}" data-hotkey-within ${attributes}>${name} <button id="archive-${name}" data-hotkey="e">Archive</button></li>`;

/** `rows('a b c')` */
export const rows = (names) =>
  names
    .split(' ')
    .map((name) => row(name))
    .join('');

export const list = (content, attributes = 'id="list"') =>
  `<ul data-hotkey-next="j" data-hotkey-previous="k" ${attributes}>${content}</ul>`;

export const showList = (content) => show(list(content));

/** The id of what has the focus, or else its text. */
export function focusName() {
  const { activeElement } = document;
  return activeElement === document.body ? 'nothing' : activeElement.id || activeElement.textContent;
}

/** Where the focus is after each of these presses. */
export async function trailOf(presses) {
  const trail = [];
  for (const press of presses.split(' ')) {
    await pressKeys(press);
    trail.push(focusName());
  }
  return trail.join(' ');
}
