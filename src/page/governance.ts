// Reads a binding's options from its element, and from the listeners around it.
import type { BindOptions, MarkupOptions } from '../hotkeys/binding.js';
import { refuse } from '../keys/error.js';
import { ancestorsOf } from './tree.js';

export const isListener = ({ localName }: Element): boolean => localName === 'hotkey-listener';

/** Templates often write `="false"` for an attribute that should be absent. */
export const hasFlag = (element: Element, name: string): boolean => (element.getAttribute(name) ?? 'false') !== 'false';

export function governedOptions(owner: Element): BindOptions & { markup: MarkupOptions } {
  const listeners = ancestorsOf(owner).filter(isListener);
  const own = (name: string): string | undefined => owner.getAttribute(`data-hotkey-${name}`) ?? undefined;
  const nearest = (name: string): string | undefined =>
    own(name) ?? listeners.find((listener) => listener.hasAttribute(name))?.getAttribute(name) ?? undefined;
  const flag = (name: string): boolean => (nearest(name) ?? 'false') !== 'false';
  const number = (name: string): number | undefined => {
    const written = nearest(name);
    if (!written) return undefined;
    if (!Number.isNaN(+written)) return +written;
    // A listener's mistake is reported on that listener, and costs nothing inside it.
    return (own(name) ?? (isListener(owner) && owner.getAttribute(name)))
      ? refuse(`The ${name} "${written}" is not a number.`)
      : undefined;
  };
  const field = own('scope') || undefined;
  return {
    command: own('command') || undefined,
    label: own('label'),
    group: own('group'),
    locked: flag('locked'),
    mode: nearest('mode'),
    repeat: flag('repeat'),
    inFields: !!field || flag('in-fields'),
    allowDefault: flag('allow-default'),
    priority: number('priority'),
    sequenceTimeout: number('sequence-timeout'),
    element: listeners.find((listener) => hasFlag(listener, 'within')),
    enabled: !listeners.some((listener) => hasFlag(listener, 'disabled')),
    markup: { owner, scopes: [owner, ...listeners], field },
  };
}

/** What `governedOptions` reads on the element itself. */
export const OPTION_ATTRIBUTES =
  /* @__PURE__ */ 'command label group locked mode repeat in-fields allow-default priority sequence-timeout scope'
    .split(' ')
    .map((name) => `data-hotkey-${name}`);
