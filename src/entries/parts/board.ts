import { KeyBoard } from '../../elements/key-board/key-board.js';
import { KeyCap } from '../../elements/key-cap/key-cap.js';
import { provideLooks } from '../../elements/key-cap/looks.js';
import { PadLook } from '../../elements/key-cap/pad-look.js';
import { ShortcutLook } from '../../elements/key-cap/shortcut-look.js';
import { define } from '../../elements/shared/define.js';

provideLooks({ shortcut: ShortcutLook, pad: PadLook });
define('key-cap', KeyCap);
define('key-board', KeyBoard);
