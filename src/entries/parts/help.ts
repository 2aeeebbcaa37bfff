// Help is a dialog that lists what keymaps say, on caps. Its board comes later, with the panel that shows it.
import './shortcuts.js';
import './dialogs.js';
import './keymaps.js';
import './cap.js';
import { HotkeyHelp } from '../../elements/hotkey-help/hotkey-help.js';
import { define } from '../../elements/shared/define.js';

define('hotkey-help', HotkeyHelp);
