import type { BindOptions, Binding, Handler } from '../hotkeys/binding.js';
import type { Keys } from '../keys/chord.js';
import { refuse } from '../keys/error.js';
import type { Checked } from '../keys/literal.js';
import { parse } from '../keys/parse.js';
import { spell } from '../keys/spell.js';
import { warnOfStrayComma } from '../keys/stray-comma.js';
import { type HotkeyEventOptions, announce } from './announce.js';
import { undoAll } from './listen.js';
import { hotkeys } from './shared.js';
import { isElement } from './tree.js';

export interface RegisterOptions<K extends Keys = Keys> extends Omit<BindOptions, 'element' | 'on'> {
  keys: Checked<K>;
  /** Where the events are dispatched. Default: the window. */
  element?: EventTarget;
  /** Fires only while the focus is inside `element`. */
  within?: boolean;
  eventOptions?: HotkeyEventOptions;
}

/** Each alternative has events of its own, so each is a shortcut of its own, unless they share a command. */
export function bindEach(keys: Keys, handler: Handler, options: BindOptions): Binding[] {
  if (options.command) return [hotkeys.bind(keys, handler, options)];
  const alternatives = parse(keys, hotkeys.settings);
  warnOfStrayComma(keys, alternatives, options.markup?.owner);
  return alternatives.map((steps) => hotkeys.bind(spell([steps]), handler, options));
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
    markup: { owner: element, scopes: [element] },
  };
  const bindings = bindEach(keys, (event, match) => announce(element, event, match, eventOptions), {
    ...options,
    ...home,
  });
  return undoAll(bindings.map((binding) => () => binding.unbind()));
}
