import { until } from '../until.js';
import { pressKeys } from './keys.js';
import { textOf } from './page.js';
import './shortcuts.js';

export const help = () => document.querySelector('hotkey-help');
export const inHelp = (selector) => help().shadowRoot.querySelector(selector);
export const allInHelp = (selector) => [...help().shadowRoot.querySelectorAll(selector)];
export const buttonNamed = (name) => allInHelp('button').find((button) => (button.title || textOf(button)) === name);

export async function openHelp(keys = 'Shift+?') {
  await pressKeys(keys);
  await until(() => inHelp('dialog[open]'));
  await inHelp('key-board').ready;
}

export async function rows() {
  await help().updateComplete;
  return allInHelp('.run').map(textOf);
}
