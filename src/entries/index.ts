export * from './hotkeys.js';
export { HotkeyListener } from './hotkey-listener.js';
