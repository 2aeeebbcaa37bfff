import { KeyCap } from '../../elements/key-cap/key-cap.js';
import { provideLooks } from '../../elements/key-cap/looks.js';
import { ShortcutLook } from '../../elements/key-cap/shortcut-look.js';
import { define } from '../../elements/shared/define.js';

provideLooks({ shortcut: ShortcutLook });
define('key-cap', KeyCap);
