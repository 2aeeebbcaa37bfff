import { installKeymaps } from '../../features/keymaps/install.js';
import { lists } from '../../features/lists/markup.js';
import { addMarkup, installMarkup } from '../../features/markup/install.js';
import { listenerRegions } from '../../features/markup/listener-regions.js';
import { DIALOGS } from '../../features/page/dialogs.js';
import { pageLink } from '../../features/page/page-engine.js';
import { stimulusBridge } from '../../features/stimulus/bridge.js';
import { learnAllNames } from '../../keys/all-names.js';
import { define } from '../shared/define.js';
import { HotkeyListener } from './hotkey-listener.js';

// All that `auto.js` loads piece by piece is here from the start.
learnAllNames();
pageLink().surroundings.dialogs = DIALOGS;
define('hotkey-listener', HotkeyListener);
installKeymaps();
addMarkup(...stimulusBridge);
addMarkup(listenerRegions);
addMarkup(lists);
installMarkup();
