// How bindings are shown to the page.
import { accessibleName } from '../../dom/accessible-name.js';
import { idOf } from '../keymaps/ids.js';
import { spell } from '../../keys/spell.js';
import type { Binding, Route } from '../../engine/binding.js';
import type { Keymap } from '../keymaps/keymap.js';
import type { Progress } from '../../engine/matcher.js';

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

function defaultLabelOf({ options: { site } }: Binding): string | undefined {
  return site?.isControl ? accessibleName(site.target?.() ?? site.owner) : site?.defaultLabel?.();
}

export function describe(binding: Binding, keymap: Keymap, active: boolean): Shortcut {
  const { keys, modes, options } = binding;
  const id = idOf(binding);
  const command = keymap.commands.get(id);
  return {
    keys,
    command: id,
    label: command?.label || options.label || defaultLabelOf(binding) || options.command || '',
    group: command?.group ?? options.group ?? '',
    modes: [...modes],
    element: options.site?.owner ?? options.element,
    active,
    binding,
  };
}

/** The sequences that go on from here, whether or not they are active. */
const routesOnward = ({ onward }: Progress): Route[] => onward.flatMap(({ node }) => [...node.passing]);

export function describePending(progress: Progress, describeOne: (binding: Binding) => Shortcut): PendingSequence {
  const { presses } = progress;
  const routes = routesOnward(progress);
  const next = routes.map(({ binding, steps }) => ({
    ...describeOne(binding),
    keys: spell([steps.slice(presses.length)]),
  }));
  return {
    keys: spell(routes.slice(0, 1).map(({ steps }) => steps.slice(0, presses.length))),
    next: next.filter(({ active }) => active),
  };
}
