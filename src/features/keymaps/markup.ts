// A listener's `keymap` attribute and its inline JSON.
import { fetchJson } from '../../keys/json-file.js';
import { messageOf } from '../../keys/error.js';
import { type Enhancer, enhancements } from '../../dom/enhance.js';
import { listen } from '../../dom/listen.js';
import { reportProblem, tryMarkup } from '../../dom/report.js';
import type { Binding, Handler } from '../../engine/binding.js';
import { announce } from '../markup/announce.js';
import { bindDeclared, declaredShortcuts, optionsFor } from '../markup/declared-shortcuts.js';
import { pageKeymaps } from './page-keymaps.js';
import { INLINE_KEYMAP } from './users.js';

/** For each listener, the commands that each of its keymaps names. */
const declaredCommands = new WeakMap<Element, Map<Element, string[]>>();

const commandsDeclaredBy = (listener: Element): string[] => [
  ...new Set([...(declaredCommands.get(listener)?.values() ?? [])].flat()),
];

/** Gives the keymap of a listener or its script. A wrong one throws, and the old one stays. */
function provide(listener: Element, source: Element, keymap: unknown): void {
  const commands = pageKeymaps().keymap.provide(source, keymap, (warning) => reportProblem(listener, warning));
  const bySource = declaredCommands.get(listener) ?? new Map<Element, string[]>();
  bySource.set(source, commands);
  declaredCommands.set(listener, bySource);
  enhancements().apply(standIns, listener);
}

function withdraw(listener: Element, source: Element): void {
  pageKeymaps().keymap.withdraw(source);
  declaredCommands.get(listener)?.delete(source);
  enhancements().apply(standIns, listener);
}

export const keymapFromUrl: Enhancer = {
  selector: 'hotkey-listener[keymap]',
  attributes: ['keymap'],
  apply(listener) {
    const url = listener.getAttribute('keymap');
    if (!url) return undefined;
    let isCurrent = true;
    fetchJson(url)
      .then((keymap) => {
        if (isCurrent) provide(listener, listener, keymap);
      })
      .catch((error) => {
        if (isCurrent) reportProblem(listener, `keymap="${url}": ${messageOf(error)}`);
      });
    return () => {
      isCurrent = false;
      // With another URL, this keymap stays until that one has been read.
      if (!listener.isConnected || !listener.getAttribute('keymap')) withdraw(listener, listener);
    };
  },
};

export const inlineKeymap: Enhancer = {
  selector: INLINE_KEYMAP,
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
      withdraw(listener, script);
    };
  },
};

/** A listener announces the commands of its keymap that nothing else on the page has bound. */
export const standIns: Enhancer = {
  selector: 'hotkey-listener',
  attributes: declaredShortcuts.attributes,
  isGoverned: true,
  apply(listener, governors) {
    const bindings = commandsDeclaredBy(listener).map((command) => standInFor(command, listener, governors));
    return () => bindings.forEach((binding) => binding.unbind());
  },
};

function standInFor(command: string, listener: Element, governors: Element[]): Binding {
  const keymaps = pageKeymaps();
  const options = optionsFor(listener, governors);
  const fire: Handler = (event, match) => announce(listener, event, match);
  const isUnbound = (): boolean => keymaps.withId(command).every((other) => other.options.site?.isStandIn);
  return bindDeclared([], fire, {
    ...options,
    command,
    site: { ...options.site, isStandIn: true },
    when: (event) => isUnbound() && (options.when?.(event) ?? true),
  });
}
