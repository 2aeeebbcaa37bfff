import '../elements/hotkey-listener/define.js';
import { offerKeysElsewhere } from '../features/commands/other-platform.js';

export { HotkeyListener } from '../elements/hotkey-listener/hotkey-listener.js';
export type { HotkeyDetail } from '../features/markup/event-types.js';

offerKeysElsewhere();
