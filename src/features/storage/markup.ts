import type { Enhancer } from '../../dom/enhance.js';
import { STORAGE_USERS } from '../keymaps/users.js';
import { keymapStorage } from './storage.js';

/** Goes by attributes, so that stored changes are in force before help or a board has been downloaded. */
export const storedKeymap: Enhancer = {
  selector: STORAGE_USERS,
  attributes: ['storage', 'editable', 'data-key-board-editable'],
  apply: (element) => keymapStorage().claim(element, element.getAttribute('storage')),
};
