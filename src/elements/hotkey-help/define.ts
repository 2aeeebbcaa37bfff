import '../hotkey-listener/define.js';
import '../key-board/define.js';
import '../key-cap/define.js';
import { offerKeysElsewhere } from '../../features/commands/other-platform.js';
import { define } from '../shared/define.js';
import { HotkeyHelp } from './hotkey-help.js';
import { installHotkeyHelpTwin } from './twin.js';

offerKeysElsewhere();
define('hotkey-help', HotkeyHelp);
installHotkeyHelpTwin();
