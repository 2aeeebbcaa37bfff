import { oncePatienceEnds } from '../../dom/patience.js';
import { LIST } from '../../dom/tree.js';
import { HotkeyListener } from '../../elements/hotkey-listener/hotkey-listener.js';
import { define } from '../../elements/shared/define.js';
import { POSTPONED } from '../../engine/engine.js';
import { KEYMAP_USERS } from '../../features/keymaps/users.js';
import { installMarkup } from '../../features/markup/install.js';
import { pageEngine } from '../../features/page/page-engine.js';
import { MAY_BE_DIALOG } from '../../features/page/surroundings.js';
import type { Press } from '../../input/press.js';
import { pageLoader } from '../loader/loader.js';

/** These parts decide what a press may fire, so presses wait while one of them downloads, though not for long. */
async function holdPressesFor(download: Promise<unknown>): Promise<void> {
  const engine = pageEngine();
  const waiting: Press[] = [];

  function holdBack(press: Press): string {
    waiting.push(press);
    return POSTPONED;
  }

  function letGo(): void {
    engine.screens.delete(holdBack);
    for (const press of waiting.splice(0)) engine.resolve(press);
  }

  engine.screens.add(holdBack);
  const stopTimer = oncePatienceEnds(letGo);
  try {
    await download;
  } finally {
    stopTimer();
    letGo();
  }
}

define('hotkey-listener', HotkeyListener);
installMarkup();
pageLoader().watchFor([
  {
    selector: `${KEYMAP_USERS},key-cap[command]`,
    load: () => holdPressesFor(import('./keymaps.js')),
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
