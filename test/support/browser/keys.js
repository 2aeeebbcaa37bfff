// Keys are named as `KeyboardEvent.key` names them.
import { executeServerCommand } from '@web/test-runner-commands';
import { movesOf } from '../moves.js';
import { afterTest } from './each-test.js';

/** Trusted key events from the browser's driver, on a US layout. */
const sendRealKeys = (moves) => executeServerCommand('real-keys', moves);

const held = new Set();

export function keyDown(key) {
  held.add(key);
  // The driver would go on holding the key of a test that has failed.
  afterTest(() => held.has(key) && keyUp(key));
  return sendRealKeys([['down', key]]);
}

export function keyUp(key) {
  held.delete(key);
  return sendRealKeys([['up', key]]);
}

/** `pressKeys('Control+d g i')` */
export const pressKeys = (presses) => sendRealKeys(movesOf(presses));

/** A script's event, for a layout that the driver lacks or to stay within one tick. Returns false if it is prevented. */
export function sendKeyEvent(type, init, target = document.activeElement) {
  return target.dispatchEvent(new KeyboardEvent(type, { bubbles: true, composed: true, cancelable: true, ...init }));
}

/** The same for a whole press. */
export function tapKey(init, target = document.activeElement) {
  const isAllowed = sendKeyEvent('keydown', init, target);
  sendKeyEvent('keyup', init, target);
  return isAllowed;
}

/**
 * WebKit's outer process learns of a frame's focus a moment later, and until then sends keys to the top page. It knows
 * by the time that it has delivered one key, so a Shift goes first.
 */
export async function focusFrame({ contentWindow, contentDocument }) {
  contentWindow.focus();
  contentDocument.body.focus();
  await pressKeys('Shift');
  return contentDocument.body;
}
