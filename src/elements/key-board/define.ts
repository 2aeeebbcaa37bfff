import '../key-cap/define.js';
import { define } from '../shared/define.js';
import { KeyBoard } from './key-board.js';

define('key-board', KeyBoard);
