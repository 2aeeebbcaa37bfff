import { listen } from '../../dom/listen.js';
import { keepLoading } from '../../dom/retry.js';
import { LIST } from '../../dom/tree.js';
import { HotkeyListener } from '../../elements/hotkey-listener/hotkey-listener.js';
import { define } from '../../elements/shared/define.js';
import { KEYMAP_USERS } from '../../features/keymaps/users.js';
import { installMarkup } from '../../features/markup/install.js';
import { holdPresses } from '../../features/page/hold-presses.js';
import { pageEngine } from '../../features/page/page-engine.js';
import { MAY_BE_DIALOG } from '../../features/page/surroundings.js';
import { hasDefaultChanges } from '../../features/storage/slots.js';
import { pageLoader } from '../loader/loader.js';

/** The parts below decide what a press may fire. */
const holdPressesFor = (download: Promise<unknown>): Promise<void> => holdPresses(pageEngine(), download);

const loadKeymaps = (): Promise<void> => holdPressesFor(import('./keymaps.js'));

/** A visitor's changes call for keymaps too, whatever the markup. Another tab may store the first. */
function loadKeymapsOnceStored(): void {
  const stopLooking = listen(window, 'storage pageshow', look);

  function look(): void {
    if (!hasDefaultChanges()) return;
    stopLooking();
    void keepLoading(document.documentElement, loadKeymaps);
  }

  look();
}

define('hotkey-listener', HotkeyListener);
installMarkup();
loadKeymapsOnceStored();
pageLoader().watchFor([
  {
    selector: `${KEYMAP_USERS},key-cap[command]`,
    load: loadKeymaps,
  },
  {
    selector: MAY_BE_DIALOG,
    load: () => holdPressesFor(import('./dialogs.js')),
  },
  {
    selector: 'hotkey-listener[exclusive],hotkey-listener[swallow]',
    load: () => holdPressesFor(import('./listener-regions.js')),
  },
  {
    selector: LIST,
    load: () => holdPressesFor(import('./lists.js')),
  },
]);
