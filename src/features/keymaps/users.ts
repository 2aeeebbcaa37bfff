// The markup that calls for keymaps. `auto.js` knows these selectors without the feature itself.

/** WordPress may put a paragraph around the script. */
export const INLINE_KEYMAP = ':is(hotkey-listener,hotkey-listener>p)>script[type="application/json"]';

/** Help for the page's own shortcuts. With a keymap it documents another program. */
export const HELP = 'hotkey-help:not([keymap]),[data-hotkey-help]:not([data-hotkey-help-keymap])';

/** These have a visitor's changes kept. */
export const STORAGE_USERS = `hotkey-listener[storage],${HELP},key-board[editable],[data-key-board-editable]`;

/** These can give a shortcut other keys than it is written with. */
export const KEYMAP_USERS = `hotkey-listener[keymap],${INLINE_KEYMAP},${STORAGE_USERS}`;
