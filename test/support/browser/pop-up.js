import { until } from '../until.js';
import { capOf } from './board.js';
import { show } from './page.js';

export const isOpen = (root = document) => !!root.querySelector('key-board');

/** Waits for the pop-up, and returns its parts. */
export async function popUpIn(root = document) {
  const board = await until(() => root.querySelector('key-board'), 'the pop-up');
  await board.ready;
  const popUp = board.parentNode;
  const [grip, closeButton] = popUp.shadowRoot.querySelectorAll('button');
  return { popUp, board, grip, closeButton, cap: (code) => capOf(board, code) };
}

/** Shows markup, opens its dialog or popover, and focuses its first input. */
export async function openIn(markup) {
  const page = await show(markup);
  page.querySelector('dialog')?.showModal();
  page.querySelector('[popover=auto]')?.showPopover();
  const field = page.querySelector('input');
  field.focus();
  return { page, field, ...(await popUpIn()) };
}
