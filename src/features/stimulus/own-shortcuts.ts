// The shortcuts that actions declare for themselves, under `data-hotkey-stimulus`.
import { accessibleName } from '../../dom/accessible-name.js';
import { soonAfterParsing } from '../../dom/soon.js';
import { matches } from '../../dom/unshadowed.js';
import type { Site } from '../../engine/bind-options.js';
import type { Binding } from '../../engine/binding.js';
import { capitalize } from '../../keys/names.js';
import { spell } from '../../keys/spell.js';
import { announce } from '../markup/announce.js';
import { bindDeclared, optionsFor } from '../markup/declared-shortcuts.js';
import { pageEngine } from '../page/page-engine.js';
import type { Action } from './actions.js';
import { hearingOf } from './hearing.js';

/** `markAsRead` gives "Mark as read". */
const wordsOf = (method: string): string =>
  capitalize(
    method
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .replaceAll('_', ' ')
      .toLowerCase(),
  );

/** One binding gets a press. Events bubble, so it should be the one whose events most actions hear. */
function precedenceOf({ isGlobal }: Action, governors: Element[]): Partial<Site> {
  if (isGlobal) return { scopes: governors, seniority: 0 };
  return governors.length ? { seniority: Number.MAX_SAFE_INTEGER } : {};
}

/** `isAlone` says that the element has no other shortcut, which its label or its name might be meant for. */
function bind(action: Action, governors: Element[], isAlone: boolean): Binding {
  const { element, steps, method } = action;
  const options = optionsFor(element, governors);
  const isNamed = isAlone && matches(element, 'button,a,summary,[role=button],[type=submit],[type=button]');
  const defaultLabel = (): string => (isNamed && accessibleName(element)) || wordsOf(method);
  return bindDeclared(spell([steps]), (event, match) => announce(element, event, match), {
    ...options,
    command: undefined,
    label: isAlone ? options.label : undefined,
    site: { ...options.site, ...precedenceOf(action, governors), defaultLabel },
  });
}

interface Declaration {
  bind(): Binding;
  /** Missing while the action hears a shortcut that the page has declared. */
  binding?: Binding;
}

export class OwnShortcuts {
  readonly #declarations = new Map<Action, Declaration>();
  #isReviewDue = false;

  /** Declares the keys of one element's actions. */
  add(actions: Action[], governors: Element[]): void {
    const distinct = actions.filter((action) => action === actions.find(({ name }) => name === action.name));
    for (const action of distinct) {
      const isAlone =
        !action.element.hasAttribute('data-hotkey') && distinct.every(({ method }) => method === action.method);
      const bindAction = (): Binding => bind(action, governors, isAlone);
      this.#declarations.set(action, { bind: bindAction, binding: bindAction() });
    }
    pageEngine().registry.onRoutesChange ??= () => this.#reviewSoon();
    this.#reviewSoon();
  }

  remove(action: Action): void {
    this.#declarations.get(action)?.binding?.unbind();
    this.#declarations.delete(action);
  }

  #reviewSoon(): void {
    if (this.#isReviewDue || !this.#declarations.size) return;
    this.#isReviewDue = true;
    soonAfterParsing(() => this.#review());
  }

  /** What the page declares goes first: it may click, or have a command, a mode or a label. */
  #review(): void {
    const bindings = pageEngine().registry.bindings();
    const own = new Set([...this.#declarations.values()].map(({ binding }) => binding));
    const hearsDeclared = hearingOf(bindings.filter((binding) => !own.has(binding)));
    for (const [action, declaration] of this.#declarations) {
      if (hearsDeclared(action)) {
        declaration.binding?.unbind();
        declaration.binding = undefined;
      } else {
        declaration.binding ??= declaration.bind();
      }
    }
    this.#isReviewDue = false;
  }
}
