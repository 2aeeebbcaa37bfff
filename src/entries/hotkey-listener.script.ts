import '../elements/hotkey-listener/define.js';
import { format } from '../keys/format.js';
import { isHotkey } from '../keys/is-hotkey.js';
import { register } from '../page/register.js';
import { hotkeys } from '../page/shared.js';
import { expose } from './global.js';

expose({ hotkeys, register, isHotkey, format });
