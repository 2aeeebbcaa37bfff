// Editable help, worked as a visitor would.
import { hotkeys } from 'keyboard-elements';
import { RECORDING_PAUSE } from '../clock.js';
import { until } from '../until.js';
import { clock } from './each-test.js';
import { allInHelp, buttonNamed, help, inHelp } from './help.js';
import { pressKeys } from './keys.js';
import { textOf } from './page.js';

export const changes = () => hotkeys.keymap.changes.commands;
export const message = () => textOf(inHelp('.editor-bar p'));
export const choices = () => allInHelp('.editor-bar button').map(textOf);

export const says = (text) =>
  until(
    () => message().includes(text),
    () => `"${text}" in "${message()}"`,
  );

export async function record(keys) {
  await pressKeys(keys);
  clock.advance(RECORDING_PAUSE);
}

/** By keyboard alone. */
export async function operate(name, thenKeys) {
  await help().updateComplete;
  buttonNamed(name).focus();
  await pressKeys('Enter');
  if (thenKeys) await record(thenKeys);
}

export function importFile(keymap) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([JSON.stringify({ version: 1, ...keymap })], 'keymap.json'));
  const input = inHelp('[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('change'));
}
