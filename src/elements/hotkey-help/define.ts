import '../hotkey-listener/define.js';
import '../key-board/define.js';
import '../key-cap/define.js';
import { define } from '../shared/define.js';
import { HotkeyHelp } from './hotkey-help.js';
import { installHotkeyHelpTwin } from './twin.js';

define('hotkey-help', HotkeyHelp);
installHotkeyHelpTwin();
