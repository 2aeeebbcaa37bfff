import '../elements/hotkey-help/define.js';

export { HotkeyHelp } from '../elements/hotkey-help/hotkey-help.js';
