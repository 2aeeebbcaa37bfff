// Binds what `data-hotkey` and `<hotkey-listener keys>` declare.
import { click, focus, focusAsField } from '../../dom/act.js';
import { commitBeforeClick } from '../../dom/commit.js';
import { type Enhancer, enhancements } from '../../dom/enhance.js';
import { keepLoading } from '../../dom/retry.js';
import { hasFlag, isListener, isVisible } from '../../dom/tree.js';
import type { BindOptions } from '../../engine/bind-options.js';
import type { Binding, Handler } from '../../engine/binding.js';
import { ariaText } from '../../keys/aria.js';
import type { Keys, Sequence } from '../../keys/chord.js';
import { refuse } from '../../keys/error.js';
import { readShortcut } from '../../keys/grammar.js';
import { knowsAllNames, loadAllNames } from '../../keys/load-names.js';
import { warnOfStrayComma } from '../../keys/stray-comma.js';
import { pageEngine } from '../page/page-engine.js';
import { announce, announcedApart } from './announce.js';
import { ARIA_REPAIR, setAriaKeys } from './aria-keyshortcuts.js';
import { type GovernedOptions, OPTION_ATTRIBUTES, governedOptions } from './governance.js';
import { watchForRepeats } from './repeated-keys.js';

const ACTIONS = ['click', 'focus', 'none'];

/** Looked up at each press, because the target may come and go. */
function targetFinder(owner: Element, selector: string): () => HTMLElement | null {
  const findInside = (): HTMLElement | null => owner.querySelector(selector);
  const findAnywhere = (): HTMLElement | null =>
    (owner.getRootNode() as ParentNode).querySelector(selector) ?? document.querySelector(selector);
  const find = /:scope\b/i.test(selector) ? findInside : findAnywhere;
  try {
    find();
  } catch {
    refuse(`data-hotkey-target "${selector}" is not a CSS selector.`);
  }
  return find;
}

/** The element is looked up again for the click, since committing a field may make the page redraw or remove it. */
function act(find: () => HTMLElement | null, action: string | undefined, event: KeyboardEvent): void {
  const element = find();
  if (!element) return;
  const isFocused = action !== 'click' && focusAsField(element);
  if (isFocused) return;
  if (action === 'focus') return focus(element);

  const clickWhatIsThere = (): void => {
    const current = find();
    if (current) click(current);
  };
  const hasCommitted = commitBeforeClick(element, event);
  // React and Vue take up a committed value in a microtask. After a real press, that runs as soon as we return.
  if (hasCommitted && event.isTrusted) queueMicrotask(clickWhatIsThere);
  else clickWhatIsThere();
}

/** Binding an element again, as its listener changes, doesn't make it the last registered. */
const seniorities = new WeakMap<Element, number>();

export function optionsFor(owner: Element, governors: Element[]): GovernedOptions {
  const options = governedOptions(owner, governors);
  if (hasFlag(owner, 'data-hotkey-visible')) options.when = () => isVisible(options.site.target?.() ?? owner);
  options.site.seniority = seniorities.get(owner);
  return options;
}

export function bindDeclared(keys: Keys, handler: Handler, options: BindOptions): Binding {
  const engine = pageEngine();
  const binding = engine.prepare(keys, handler, options);
  warnOfStrayComma(keys, binding.original, options.site?.owner);
  engine.registry.add(binding);
  return binding;
}

function showInAria(owner: Element, keys: Sequence[]): void {
  setAriaKeys(owner, ariaText(keys, pageEngine().settings.platform));
}

function bindControl(owner: HTMLElement, keys: string, options: GovernedOptions): Binding[] {
  const action = owner.getAttribute('data-hotkey-action')?.trim().toLowerCase();
  if (action && !ACTIONS.includes(action)) refuse(`data-hotkey-action is "${action}", not click, focus or none.`);
  const selector = owner.getAttribute('data-hotkey-target');
  const target = selector ? targetFinder(owner, selector) : undefined;
  options.site.isControl = true;
  options.site.target = target;
  options.site.onKeys = showInAria;
  const fire: Handler = (event, match) => {
    const isWanted = announce(owner, event, match);
    if (isWanted && action !== 'none') act(target ?? (() => owner), action, event);
  };
  if (!keys && !options.command) return [];
  const binding = bindDeclared(keys || [], fire, options);
  watchForRepeats(binding);
  return [binding];
}

function bindListener(listener: HTMLElement, keys: Keys, options: GovernedOptions): Binding[] {
  const fire: Handler = (event, match) => announce(listener, event, match);
  const alternatives = readShortcut(keys, pageEngine().settings);
  return announcedApart(keys, alternatives, options).map((one) => bindDeclared(one, fire, options));
}

function bindElement(element: HTMLElement, governors: Element[]): Binding[] {
  const written = (name: string): string => element.getAttribute(name)?.trim() ?? '';
  const options = optionsFor(element, governors);
  if (isListener(element)) return bindListener(element, written('keys') || written('data-hotkey') || [], options);
  return bindControl(element, written('data-hotkey'), options);
}

/** Keys that can't be read may only be rare. Then the enhancer is applied again, once all names have come. */
export function bindOrAwaitNames(enhancer: Enhancer, element: Element, bind: () => Binding[]): Binding[] {
  try {
    return bind();
  } catch (error) {
    if (knowsAllNames()) throw error;
    void keepLoading(element, () => loadAllNames().then(() => enhancements().apply(enhancer, element)));
    return [];
  }
}

export const declaredShortcuts: Enhancer = {
  selector: '[data-hotkey],[data-hotkey-command],hotkey-listener',
  attributes: ['data-hotkey', 'data-hotkey-action', 'data-hotkey-target', 'data-hotkey-visible', ...OPTION_ATTRIBUTES],
  writes: ARIA_REPAIR,
  isGoverned: true,
  apply(element, governors) {
    const bindings = bindOrAwaitNames(declaredShortcuts, element, () => bindElement(element, governors));
    if (bindings[0]) seniorities.set(element, bindings[0].seniority);
    return () => {
      if (!element.isConnected) seniorities.delete(element);
      for (const binding of bindings) binding.unbind();
      setAriaKeys(element, '');
    };
  },
};
