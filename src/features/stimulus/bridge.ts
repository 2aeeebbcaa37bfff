import { type Enhancer, enhancements } from '../../dom/enhance.js';
import { closestAround, hasFlag } from '../../dom/tree.js';
import { OPTION_ATTRIBUTES } from '../markup/governance.js';
import { adoptActions } from './actions.js';
import { OwnShortcuts } from './own-shortcuts.js';
import { UnheardActions } from './unheard.js';

const OPT_IN = 'data-hotkey-stimulus';

function isOptedIn(element: Element): boolean {
  const region = closestAround(element, `[${OPT_IN}]`);
  return !!region && hasFlag(region, OPT_IN);
}

const ownShortcuts = new OwnShortcuts();
const unheard = new UnheardActions();
const wasOptedIn = new WeakMap<Element, boolean>();

const keyActions: Enhancer = {
  selector: '[data-action*="keydown:"],[data-action*="keyup:"]',
  attributes: ['data-action', 'data-hotkey', 'data-hotkey-visible', ...OPTION_ATTRIBUTES],
  isGoverned: true,
  isOutdated: (element) => wasOptedIn.get(element) !== isOptedIn(element),
  apply(element, governors) {
    const declares = isOptedIn(element);
    wasOptedIn.set(element, declares);
    const actions = adoptActions(element, declares);
    if (declares) ownShortcuts.add(actions, governors);
    for (const action of actions) unheard.add(action);
    return () => {
      for (const action of actions) {
        ownShortcuts.remove(action);
        unheard.remove(action);
      }
    };
  },
};

const optIns: Enhancer = {
  selector: `[${OPT_IN}]`,
  attributes: [OPT_IN],
  apply(region) {
    const reviewSoon = (): void => queueMicrotask(() => enhancements().review(region));
    reviewSoon();
    return reviewSoon;
  },
};

export const stimulusBridge: [Enhancer, Enhancer] = [keyActions, optIns];
