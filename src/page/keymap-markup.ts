// A listener's `keymap` attribute, its inline JSON, and its `storage`.
import { fetchJson } from '../keys/json-file.js';
import { messageOf } from '../keys/error.js';
import { type Enhancer, enhancements } from './enhance.js';
import { keymapStorage } from './keymap-storage.js';
import { listen } from './listen.js';
import { reportProblem, tryMarkup } from './report.js';
import { hotkeys } from './shared.js';

/** For each listener, the commands that each of its keymaps names. */
const declaredCommands = new WeakMap<Element, Map<Element, string[]>>();

export const commandsDeclaredBy = (listener: Element): string[] => [
  ...new Set([...(declaredCommands.get(listener)?.values() ?? [])].flat()),
];

/** Gives the keymap of a listener or its script, or with none, withdraws it. A wrong one throws, and the old one stays. */
function provide(listener: Element, source: Element, ...keymap: [unknown?]): void {
  const bySource = declaredCommands.get(listener) ?? new Map<Element, string[]>();
  declaredCommands.set(listener, bySource.set(source, hotkeys.keymap.provide(source, ...keymap)));
  if (!keymap.length) bySource.delete(source);
  enhancements().refresh(listener);
}

export const keymapFromUrl: Enhancer = {
  selector: 'hotkey-listener[keymap]',
  attributes: ['keymap'],
  apply(listener) {
    const url = listener.getAttribute('keymap');
    if (!url) return undefined;
    let isCurrent = true;
    fetchJson(url)
      .then((keymap) => isCurrent && provide(listener, listener, keymap))
      .catch((error) => isCurrent && reportProblem(listener, `keymap="${url}": ${messageOf(error)}`));
    return () => {
      isCurrent = false;
      // With another URL, this keymap stays until that one has been read.
      if (!listener.isConnected || !listener.getAttribute('keymap')) provide(listener, listener);
    };
  },
};

export const inlineKeymap: Enhancer = {
  // WordPress may put a paragraph around it.
  selector: ':is(hotkey-listener,hotkey-listener>p)>script[type="application/json"]',
  attributes: [],
  apply(script) {
    const listener = script.closest('hotkey-listener')!;
    const load = (): void => {
      const isStillArriving = document.readyState === 'loading' && !script.nextSibling;
      if (!isStillArriving) tryMarkup(listener, () => provide(listener, script, script.textContent));
    };
    const edits = new MutationObserver(load);
    edits.observe(script, { subtree: true, childList: true, characterData: true });
    const stopWaiting = listen(document, 'DOMContentLoaded', load);
    load();
    return () => {
      edits.disconnect();
      stopWaiting();
      provide(listener, script);
    };
  },
};

export const storedKeymap: Enhancer = {
  selector: 'hotkey-listener[storage]',
  attributes: ['storage'],
  apply: (listener) => keymapStorage().claim(listener, listener.getAttribute('storage')),
};

export function announceKeymapChanges(): void {
  const { keymap } = hotkeys;
  keymap.watch((changes) =>
    document.dispatchEvent(
      new CustomEvent('keymap-change', { bubbles: true, detail: { keymap: keymap.toJSON(), changes } }),
    ),
  );
}
