// Reads a binding's options from its element, and from the listeners and regions around it.
import { WITHIN, hasFlag, isListener } from '../../dom/tree.js';
import type { BindOptions, Site } from '../../engine/binding.js';
import { refuse } from '../../keys/error.js';

export type GovernedOptions = BindOptions & { site: Site };

const PREFIX = 'data-hotkey-';

/** The options that a listener passes on to all that is inside it. */
const INHERITED = [
  'locked',
  'mode',
  'repeat',
  'immediate',
  'in-fields',
  'allow-default',
  'priority',
  'sequence-timeout',
];

/** What `governedOptions` reads on the element itself. */
export const OPTION_ATTRIBUTES = /* @__PURE__ */ ['command', 'label', 'group', 'scope', ...INHERITED].map(
  (name) => PREFIX + name,
);

/** The text of each option: the owner's own, or else the nearest listener's. */
function writtenOptions(owner: Element, listeners: Element[]): Map<string, string> {
  const written = new Map<string, string>();
  for (const name of owner.getAttributeNames()) {
    if (name.startsWith(PREFIX)) written.set(name.slice(PREFIX.length), owner.getAttribute(name)!);
  }
  for (const listener of listeners) {
    for (const name of listener.getAttributeNames()) {
      if (INHERITED.includes(name) && !written.has(name)) written.set(name, listener.getAttribute(name)!);
    }
  }
  return written;
}

const flagOf = (text: string | undefined): boolean | undefined => (text === undefined ? undefined : text !== 'false');

function numberOf(text: string | undefined, name: string, owner: Element): number | undefined {
  if (!text) return undefined;
  if (!Number.isNaN(Number(text))) return Number(text);
  // A listener's mistake is reported on that listener, and costs nothing inside it.
  const isOwn = owner.hasAttribute(PREFIX + name) || (isListener(owner) && owner.hasAttribute(name));
  return isOwn ? refuse(`The ${name} "${text}" is not a number.`) : undefined;
}

const isRegion = (governor: Element): boolean => hasFlag(governor, WITHIN) || hasFlag(governor, 'within');

/** `governors` are the listeners and regions around the owner, innermost first. */
export function governedOptions(owner: Element, governors: Element[]): GovernedOptions {
  const listeners = governors.filter(isListener);
  const written = writtenOptions(owner, listeners);
  const field = written.get('scope') || undefined;
  return {
    command: written.get('command') || undefined,
    label: written.get('label'),
    group: written.get('group'),
    locked: flagOf(written.get('locked')),
    mode: written.get('mode'),
    repeat: flagOf(written.get('repeat')),
    immediate: flagOf(written.get('immediate')),
    inFields: !!field || flagOf(written.get('in-fields')),
    allowDefault: flagOf(written.get('allow-default')),
    priority: numberOf(written.get('priority'), 'priority', owner),
    sequenceTimeout: numberOf(written.get('sequence-timeout'), 'sequence-timeout', owner),
    element: governors.find(isRegion),
    enabled: !listeners.some((listener) => hasFlag(listener, 'disabled')),
    site: { owner, scopes: [owner, ...governors], field },
  };
}
