import '../elements/hotkey-listener/define.js';
import { format } from '../keys/format.js';
import { isHotkey } from '../keys/is-hotkey.js';
import { register } from '../features/scripting/register.js';
import { hotkeys } from '../features/scripting/page-hotkeys.js';
import { expose, load } from './global.js';

expose({ hotkeys, register, isHotkey, format, load });
