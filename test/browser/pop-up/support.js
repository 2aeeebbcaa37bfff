import { fixture, waitUntil } from '@open-wc/testing';
import { mouse } from '../board/support.js';

const undos = [];

/** Call it in a `describe`. */
export function cleanUpAfterEach() {
  afterEach(async () => {
    for (const undo of undos.splice(0)) undo();
    await mouse.reset();
  });
}

export const afterTest = (undo) => undos.push(undo);

/** A listener that lasts for one test. */
export function on(target, types, listener, capture) {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener, capture);
    afterTest(() => target.removeEventListener(type, listener, capture));
  }
}

export async function clickOn(element) {
  await mouse.moveTo(element);
  await mouse.down();
  await mouse.up();
}

export const isOpen = (root = document) => !!root.querySelector('key-board');

/** Waits for the pop-up, and returns its parts. */
export async function popUpIn(root = document) {
  await waitUntil(() => isOpen(root), 'no pop-up', { interval: 5, timeout: 10_000 });
  const board = root.querySelector('key-board');
  await board.ready;
  const popUp = board.parentNode;
  const [grip, closeButton] = popUp.shadowRoot.querySelectorAll('button');
  const cap = (code) => board.shadowRoot.querySelector(`key-cap[code="${code}"]`);
  return { popUp, board, grip, closeButton, cap };
}

/** Shows markup, opens its dialog or popover, and focuses its first input. */
export async function openIn(markup) {
  const page = await fixture(`<div>${markup}</div>`);
  page.querySelector('dialog')?.showModal();
  page.querySelector('[popover=auto]')?.showPopover();
  const field = page.querySelector('input');
  field.focus();
  return { page, field, ...(await popUpIn()) };
}
