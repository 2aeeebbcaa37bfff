import '../key-cap/define.js';
import { define } from '../shared/define.js';
import { KeyBoard } from './key-board.js';
import { installKeyBoardFields } from './twin/fields.js';
import { installKeyBoardTwin } from './twin/install.js';

define('key-board', KeyBoard);
installKeyBoardTwin();
installKeyBoardFields();
