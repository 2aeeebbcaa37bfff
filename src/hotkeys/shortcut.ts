// How bindings are shown to the page.
import { spell } from '../keys/spell.js';
import type { Binding } from './binding.js';
import type { Keymap } from './keymap.js';
import type { Progress } from './matcher.js';

/** A binding as it stands at one moment. */
export interface Shortcut {
  /** The keys that fire it, in their canonical spelling. Empty if it has none. */
  keys: string;
  /** Its command. One that was given none has an id made of its declared keys. */
  command: string;
  label: string;
  group: string;
  modes: string[];
  /** The element that declared it, or that it is limited to. */
  element: Element | undefined;
  /** Whether it is in force where the focus is. A text field may still keep its keys. */
  active: boolean;
  binding: Binding;
}

export interface PendingSequence {
  /** The steps so far. */
  keys: string;
  /** The shortcuts that can still be reached. The `keys` of each are the steps that remain. */
  next: Shortcut[];
}

export function describe(binding: Binding, keymap: Keymap, active: boolean): Shortcut {
  const { keys, id, modes, options } = binding;
  const command = keymap.commands.get(id);
  return {
    keys,
    command: id,
    label: command?.label || options.label || options.markup?.defaultLabel?.() || options.command || '',
    group: command?.group ?? options.group ?? '',
    modes: [...modes],
    element: options.markup?.owner ?? options.element,
    active,
    binding,
  };
}

export function describePending(
  { onward, presses }: Progress,
  describeOne: (binding: Binding) => Shortcut,
): PendingSequence {
  const routes = onward.flatMap(({ node }) => [...node.passing]);
  const next = routes.map(({ binding, steps }) => ({
    ...describeOne(binding),
    keys: spell([steps.slice(presses.length)]),
  }));
  return {
    keys: spell(routes.slice(0, 1).map(({ steps }) => steps.slice(0, presses.length))),
    next: next.filter(({ active }) => active),
  };
}
