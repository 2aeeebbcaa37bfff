export * from './hotkey-help.js';
export * from './hotkey-listener.js';
export * from './hotkeys.js';
export * from './key-board.js';
export * from './key-cap.js';
