import { KeyBoard } from '../../../elements/key-board/key-board.js';
import { KeyCap } from '../../../elements/key-cap/key-cap.js';
import { define } from '../../../elements/shared/define.js';

// The page has no cap of its own, so it is given no looks.
define('key-cap', KeyCap);
define('key-board', KeyBoard);
