// Trusted key events from the browser's driver, on a US layout. Keys are named as `KeyboardEvent.key` names them.
import { executeServerCommand } from '@web/test-runner-commands';
import { movesOf } from './moves.js';

export const keyDown = (key) => executeServerCommand('real-keys', [['down', key]]);
export const keyUp = (key) => executeServerCommand('real-keys', [['up', key]]);

/** `pressKeys('Control+d g i')` */
export const pressKeys = (presses) => executeServerCommand('real-keys', movesOf(presses));
