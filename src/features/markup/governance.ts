// Reads a binding's options from its element, and from the listeners and regions around it.
import { type AttributeType, type AttributeTypes, propertyOf } from '../../dom/attribute-types.js';
import { WITHIN, hasFlag, isListener } from '../../dom/tree.js';
import type { BindOptions, Site } from '../../engine/bind-options.js';
import { refuse } from '../../keys/error.js';

export type GovernedOptions = BindOptions & { site: Site };

const PREFIX = 'data-hotkey-';

/** The attributes of a listener that it passes on to all that is inside it. Each sets the option of its name. */
export const LISTENER_OPTIONS = {
  mode: String,
  priority: Number,
  'sequence-timeout': Number,
  repeat: Boolean,
  immediate: Boolean,
  'in-fields': Boolean,
  'allow-default': Boolean,
};

const INHERITED_OPTIONS: AttributeTypes = { ...LISTENER_OPTIONS, locked: Boolean };

/** Any element can have these, each after the prefix. Each name, in camel case, is one of `BindOptions`. */
const OPTIONS: AttributeTypes = { ...INHERITED_OPTIONS, command: String, label: String, group: String };

/** What `governedOptions` reads on the element itself. */
export const OPTION_ATTRIBUTES = /* @__PURE__ */ ['scope', ...Object.keys(OPTIONS)].map((name) => PREFIX + name);

/** An option's text, and the element that has it. */
interface Written {
  text: string;
  author: Element;
}

/** The owner's own, or else the nearest listener's. */
function writtenOptions(owner: Element, listeners: Element[]): Map<string, Written> {
  const written = new Map<string, Written>();
  for (const attribute of owner.getAttributeNames()) {
    const name = attribute.slice(PREFIX.length);
    const isOption = attribute.startsWith(PREFIX) && Object.hasOwn(OPTIONS, name);
    if (isOption) written.set(name, { text: owner.getAttribute(attribute)!, author: owner });
  }
  for (const listener of listeners) {
    for (const name of listener.getAttributeNames()) {
      const isInherited = Object.hasOwn(INHERITED_OPTIONS, name) && !written.has(name);
      if (isInherited) written.set(name, { text: listener.getAttribute(name)!, author: listener });
    }
  }
  return written;
}

function valueOf(name: string, type: AttributeType, { text, author }: Written, owner: Element): unknown {
  if (type === String) return text;
  if (type === Boolean) return text !== 'false';
  if (!text) return undefined;
  if (!Number.isNaN(Number(text))) return Number(text);
  // A listener's mistake is reported on that listener, and costs nothing inside it.
  return author === owner ? refuse(`The ${name} "${text}" is not a number.`) : undefined;
}

const isRegion = (governor: Element): boolean => hasFlag(governor, WITHIN) || hasFlag(governor, 'within');
const isDisabled = (listener: Element): boolean => hasFlag(listener, 'disabled');

/** `governors` are the listeners and regions around the owner, innermost first. */
export function governedOptions(owner: Element, governors: Element[]): GovernedOptions {
  const listeners = governors.filter(isListener);
  const field = owner.getAttribute(`${PREFIX}scope`) || undefined;
  const options: GovernedOptions = {
    element: governors.find(isRegion),
    enabled: !listeners.some(isDisabled),
    site: { owner, scopes: [owner, ...governors], field },
  };
  writtenOptions(owner, listeners).forEach((written, name) => {
    Reflect.set(options, propertyOf(name), valueOf(name, OPTIONS[name]!, written, owner));
  });
  if (options.command === '') options.command = undefined;
  if (field) options.inFields = true;
  return options;
}
