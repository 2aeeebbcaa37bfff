import type { BindOptions } from '../../engine/bind-options.js';
import type { Handler } from '../../engine/binding.js';
import type { Keys } from '../../keys/chord.js';
import { refuse } from '../../keys/error.js';
import type { Checked } from '../../keys/literal.js';
import { parse } from '../../keys/parse.js';
import { warnOfSplitChord } from '../../keys/split-chord.js';
import { type HotkeyEventOptions, announce, announcedApart } from '../markup/announce.js';
import { undoAll } from '../../dom/listen.js';
import { hotkeys } from './page-hotkeys.js';
import { isElement } from '../../dom/tree.js';

export interface RegisterOptions<K extends Keys = Keys> extends Omit<BindOptions, 'element' | 'on'> {
  keys: Checked<K>;
  /** Where the events are dispatched. Default: the window. */
  element?: EventTarget;
  /** Fires only while the focus is inside `element`. */
  within?: boolean;
  eventOptions?: HotkeyEventOptions;
}

/** Announces shortcuts by events, as `<hotkey-listener keys>` does. Returns the undo. */
export function register<const K extends Keys>({
  keys,
  element = globalThis.window,
  within,
  eventOptions,
  ...options
}: RegisterOptions<K>): () => void {
  if (!element?.dispatchEvent) refuse('register needs an element, a document or a window to dispatch its events on.');
  const home = isElement(element) && {
    element: within ? element : undefined,
    site: { owner: element, scopes: [element] },
  };
  const fire: Handler = (event, match) => announce(element, event, match, eventOptions);
  const shortcuts = announcedApart(keys, parse(keys, hotkeys.engine.settings), options);
  if (!options.command) warnOfSplitChord(keys);
  const bindings = shortcuts.map((one) => hotkeys.bind(one, fire, { ...options, ...home, isAnnounced: true }));
  return undoAll(bindings.map((binding) => () => binding.unbind()));
}
