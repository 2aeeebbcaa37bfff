import { ariaRepair } from './aria-keyshortcuts.js';
import { declaredShortcuts } from './declared-shortcuts.js';
import { enhance } from './enhance.js';
import { announceKeymapChanges, inlineKeymap, keymapFromUrl, storedKeymap } from './keymap-markup.js';
import { listenerRegions } from './listener-regions.js';
import { oncePerPage } from './shared.js';
import { stimulusBridge } from './stimulus.js';

/** Puts `data-hotkey*` and the attributes of `<hotkey-listener>` to work. */
export function installMarkup(): void {
  if (!globalThis.document) return;
  oncePerPage('markup', () => {
    announceKeymapChanges();
    enhance(declaredShortcuts, ariaRepair, listenerRegions, stimulusBridge, storedKeymap, inlineKeymap, keymapFromUrl);
    return true;
  });
}
