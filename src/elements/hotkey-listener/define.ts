import { installMarkup } from '../../page/markup.js';
import { define } from '../shared/define.js';
import { HotkeyListener } from './hotkey-listener.js';

installMarkup();
define('hotkey-listener', HotkeyListener);
