// Binds what `data-hotkey` and `<hotkey-listener keys>` declare.
import type { Binding, Handler } from '../hotkeys/binding.js';
import { refuse } from '../keys/error.js';
import { ariaText } from '../keys/format.js';
import { accessibleName } from './accessible-name.js';
import { announce } from './announce.js';
import { setAriaKeys } from './aria-keyshortcuts.js';
import { isTextField } from './controls.js';
import type { Enhancer } from './enhance.js';
import { OPTION_ATTRIBUTES, governedOptions, isListener } from './governance.js';
import { commandsDeclaredBy } from './keymap-markup.js';
import { bindEach } from './register.js';
import { hotkeys } from './shared.js';

/** Looked up at each press, because the target may come and go. */
function targetFinder(owner: Element, selector: string): () => HTMLElement | null {
  const find = (): HTMLElement | null =>
    (owner.getRootNode() as ParentNode).querySelector(selector) ?? document.querySelector(selector);
  try {
    find();
  } catch {
    refuse(`data-hotkey-target "${selector}" is not a CSS selector.`);
  }
  return find;
}

function act(element: HTMLElement, action?: string): void {
  if (action ? action === 'focus' : isTextField(element) || element.localName === 'select') element.focus();
  // An SVG element has no `click`.
  else if (element.click) element.click();
  else element.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }));
}

/** Binding an element again, as its listener changes, doesn't make it the last registered. */
const seniorities = new WeakMap<Element, number>();

function optionsFor(owner: Element): ReturnType<typeof governedOptions> {
  const options = governedOptions(owner);
  options.markup.seniority = seniorities.get(owner);
  return options;
}

function bindElement(owner: HTMLElement, keys: string): Binding[] {
  const action = owner.dataset.hotkeyAction?.trim().toLowerCase();
  if (action && !/^(click|focus|none)$/.test(action))
    refuse(`data-hotkey-action is "${action}", not click, focus or none.`);
  const options = optionsFor(owner);
  const target = owner.dataset.hotkeyTarget ? targetFinder(owner, owner.dataset.hotkeyTarget) : undefined;
  const acted = (): HTMLElement => target?.() ?? owner;
  Object.assign(options.markup, {
    target,
    defaultLabel: () => accessibleName(acted()),
    onKeys: ({ enabled, live }: Binding) =>
      setAriaKeys(owner, enabled ? ariaText(live, hotkeys.settings.platform) : ''),
  });
  const fire: Handler = (event, match) => announce(owner, event, match) && action !== 'none' && act(acted(), action);
  return keys || options.command ? [hotkeys.bind(keys || [], fire, options)] : [];
}

/** A listener also announces the commands of its keymap that nothing else on the page has bound. */
function bindListener(listener: HTMLElement, keys: string): Binding[] {
  const options = optionsFor(listener);
  const fire: Handler = (event, match) => announce(listener, event, match);
  const standIn = (command: string): Binding =>
    hotkeys.bind([], fire, {
      ...options,
      command,
      markup: { ...options.markup, isStandIn: true },
      when: () => hotkeys.registry.withId(command).every((other) => other.options.markup?.isStandIn),
    });
  return [...bindEach(keys || [], fire, options), ...commandsDeclaredBy(listener).map(standIn)];
}

export const declaredShortcuts: Enhancer = {
  selector: '[data-hotkey],[data-hotkey-command],hotkey-listener',
  attributes: ['data-hotkey', 'data-hotkey-action', 'data-hotkey-target', ...OPTION_ATTRIBUTES],
  isGoverned: true,
  apply(element) {
    const written = (name: string): string => element.getAttribute(name)?.trim() ?? '';
    const bindings = isListener(element)
      ? bindListener(element, written('keys') || written('data-hotkey'))
      : bindElement(element, written('data-hotkey'));
    if (bindings[0]) seniorities.set(element, bindings[0].seniority);
    return () => {
      if (!element.isConnected) seniorities.delete(element);
      for (const binding of bindings) binding.unbind();
      setAriaKeys(element, '');
    };
  },
};
