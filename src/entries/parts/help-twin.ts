import './help.js';
import { installHotkeyHelpTwin } from '../../elements/hotkey-help/twin.js';

installHotkeyHelpTwin();
