import type { Enhancer } from '../../dom/enhance.js';
import { STORAGE_USERS } from '../keymaps/users.js';
import { keymapStorage } from './storage.js';

/** Goes by attributes, so that stored changes are in force before help or a board has been downloaded. */
export const storedKeymap: Enhancer = {
  selector: STORAGE_USERS,
  attributes: [
    'storage',
    'editable',
    'keymap',
    'data-key-board-editable',
    'data-hotkey-help',
    'data-hotkey-help-storage',
    'data-hotkey-help-keymap',
  ],
  apply(element) {
    const key = element.getAttribute('data-hotkey-help-storage') ?? element.getAttribute('storage');
    return keymapStorage().claim(element, key);
  },
};
