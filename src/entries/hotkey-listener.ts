import '../elements/hotkey-listener/define.js';

export { HotkeyListener } from '../elements/hotkey-listener/hotkey-listener.js';
export type { HotkeyDetail } from '../features/markup/event-types.js';
