import { oncePerPage } from '../../dom/release.js';
import { addMarkup } from '../markup/install.js';
import { pageEngine } from '../page/page-engine.js';
import { storedKeymap } from '../storage/markup.js';
import { hasDefaultChanges } from '../storage/slots.js';
import { keymapStorage } from '../storage/storage.js';
import { inlineKeymap, keymapFromUrl, standIns } from './markup.js';
import { pageKeymaps } from './page-keymaps.js';

function announceChanges(): () => void {
  const { keymap } = pageKeymaps();
  return keymap.watch((changes) => {
    // A page that saves these on a server must not be handed another page's.
    if (keymapStorage().isAdopting) return;
    const detail = { keymap: keymap.toJSON(), changes };
    document.dispatchEvent(new CustomEvent('keymap-change', { bubbles: true, detail }));
  });
}

/** Puts keymaps in markup to work, and a visitor's stored changes. */
export function installKeymaps(): void {
  if (!globalThis.document) return;
  oncePerPage('keymap-change', announceChanges);
  addMarkup(storedKeymap, inlineKeymap, keymapFromUrl, standIns);
  // From now on it hears of what other tabs store.
  const storage = keymapStorage();
  if (hasDefaultChanges()) storage.sync();
  // Caps that show a command can be told its keys from now on.
  pageEngine().registry.changed();
}
