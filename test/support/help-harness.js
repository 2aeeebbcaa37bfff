import { waitUntil } from '@open-wc/testing';
import 'keyboard-elements';
import { pressKeys } from './real-keys.js';

const PATIENCE = { timeout: 10_000, interval: 10 };

export const until = (condition) => waitUntil(condition, `never true: ${condition}`, PATIENCE);
export const help = () => document.querySelector('hotkey-help');
export const inHelp = (selector) => help().shadowRoot.querySelector(selector);
export const allInHelp = (selector) => [...help().shadowRoot.querySelectorAll(selector)];
export const textOf = (element) => element.textContent.trim();
export const buttonNamed = (name) => allInHelp('button').find((button) => (button.title || textOf(button)) === name);
export const capOf = (board, code) => board.shadowRoot.querySelector(`[code=${code}]`);

export async function openHelp(keys = 'Shift+?') {
  await pressKeys(keys);
  await until(() => inHelp('dialog[open]'));
  await inHelp('key-board').ready;
}

export async function rows() {
  await help().updateComplete;
  return allInHelp('.run').map(textOf);
}

/** What is written on a board's caps, by code. */
export async function notesOn(board) {
  await board.ready;
  const notes = [...board.shadowRoot.querySelectorAll('[part=note]')];
  return Object.fromEntries(notes.map((note) => [note.parentElement.code, textOf(note)]));
}
