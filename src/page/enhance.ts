// Keeps `data-*` attributes at work as the DOM changes.
import { matches } from '../typing/unshadowed.js';
import { IGNORE } from './place.js';
import { tryMarkup } from './report.js';
import { hotkeys, oncePerPage } from './shared.js';
import { TreeWatcher, type Root } from './tree-watcher.js';
import { ancestorsOf, hostOf, isElement } from './tree.js';

export interface Enhancer {
  selector: string;
  /** When one of these changes on an element, it is undone and applied again. */
  attributes: string[];
  /** It reads the listeners around the element, and is applied again when they change. */
  isGoverned?: boolean;
  apply(element: HTMLElement): (() => void) | void;
}

interface Application {
  /** The nearest element that has a say over this one. If that is another by now, this one has been moved. */
  region: Element | null;
  isInShadow: boolean;
  undo?: (() => void) | void;
}

function regionOf(element: Element): Element | null {
  const region = element.closest(`hotkey-listener,[${IGNORE}]`);
  const host = region ? undefined : hostOf(element.getRootNode());
  return host ? regionOf(host) : region;
}

class Enhancements {
  readonly #all = new Map<Enhancer, Map<Element, Application>>();
  readonly watcher = new TreeWatcher({
    added: (root) => this.#scan(root),
    removed: () => this.#sweep(),
    changed: (element, attributes) => {
      if (attributes.has(IGNORE)) return this.#rescan(element, () => true);
      for (const enhancer of this.#all.keys()) {
        if (enhancer.attributes.some((name) => attributes.has(name))) this.#apply(enhancer, element);
      }
    },
  });

  constructor() {
    hotkeys.use({ sync: () => this.watcher.flush() });
  }

  add(enhancers: Enhancer[]): void {
    for (const enhancer of enhancers) this.#all.set(enhancer, new Map());
    this.watcher.watch([IGNORE, ...[...this.#all.keys()].flatMap(({ attributes }) => attributes)]);
  }

  /** Applies again all that a listener governs. */
  refresh(listener: Element): void {
    const isGoverned = (enhancer: Enhancer): boolean => !!enhancer.isGoverned;
    this.#rescan(listener, isGoverned);
    for (const slot of listener.querySelectorAll('slot')) {
      for (const slotted of slot.assignedElements({ flatten: true })) this.#rescan(slotted, isGoverned);
    }
  }

  #rescan(root: Element, again: (enhancer: Enhancer) => boolean): void {
    for (const each of [root, ...this.watcher.shadowsUnder(root)]) this.#scan(each, again);
  }

  #scan(root: Root, again?: (enhancer: Enhancer) => boolean): void {
    const anySelector = [...this.#all.keys()].map(({ selector }) => selector).join();
    const found = [
      ...(isElement(root) && matches(root, anySelector) ? [root] : []),
      ...root.querySelectorAll(anySelector),
    ];
    for (const [enhancer, applied] of this.#all) {
      for (const element of found) {
        if (!matches(element, enhancer.selector)) continue;
        if (again?.(enhancer) || applied.get(element)?.region !== regionOf(element)) this.#apply(enhancer, element);
      }
    }
  }

  #apply(enhancer: Enhancer, element: Element): void {
    const applied = this.#all.get(enhancer)!;
    const { undo } = applied.get(element) ?? {};
    applied.delete(element);
    if (undo) tryMarkup(element, undo);
    if (!element.isConnected || !matches(element, enhancer.selector)) return;

    const application: Application = { region: regionOf(element), isInShadow: element.getRootNode() !== document };
    applied.set(element, application);
    if (ancestorsOf(element).some((around) => around.hasAttribute(IGNORE))) return;
    application.undo = tryMarkup(element, () => enhancer.apply(element as HTMLElement));
  }

  #sweep(): void {
    for (const [enhancer, applied] of this.#all) {
      for (const [element, { region, isInShadow }] of [...applied]) {
        // No scan follows a host that has been moved out of its listener.
        if (!element.isConnected || (isInShadow && region !== regionOf(element))) this.#apply(enhancer, element);
      }
    }
  }
}

export const enhancements = (): Enhancements => oncePerPage('enhancements', () => new Enhancements());

/** Applies enhancers to every element that matches, now and from now on. Once a page; on a server, never. */
export function enhance(...enhancers: [Enhancer, ...Enhancer[]]): void {
  if (globalThis.document) oncePerPage(enhancers[0].selector, () => (enhancements().add(enhancers), true));
}
