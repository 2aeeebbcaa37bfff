// Keeps `data-*` attributes at work as the DOM changes.
import type { Root } from './added-roots.js';
import { type KnownGovernors, governorsOf, isIgnoring } from './governors.js';
import { oncePerPage } from './release.js';
import { tryMarkup } from './report.js';
import { IGNORE, WITHIN, isElement } from './tree.js';
import { TreeWatcher } from './tree-watcher.js';
import { matches } from './unshadowed.js';

export interface Enhancer {
  selector: string;
  /** When one of these changes on an element, it is undone and applied again. */
  attributes: string[];
  /** It reads the attributes of the listeners around the element, and is applied again when they change. */
  isGoverned?: boolean;
  /** An attribute that it writes itself. When that changes, the element is only repaired. */
  writes?: { attribute: string; repair(element: Element): void };
  /** Asked whenever an element is met again, as after a move. If so, it is applied again. */
  isOutdated?(element: Element): boolean;
  /** `governors` are the listeners and `data-hotkey-within` regions around it, innermost first. Returns the undo. */
  apply(element: HTMLElement, governors: Element[]): (() => void) | void;
}

interface Application {
  /** The elements that had a say over this one. If those are others by now, it has been moved. */
  governors: Element[];
  root: Node;
  undo?: (() => void) | void;
}

type IsStale = (enhancer: Enhancer) => boolean | undefined;

const attributesWatchedFor = ({ attributes, writes }: Enhancer): string[] =>
  writes ? [...attributes, writes.attribute] : attributes;

function hasMoved(element: Element, { governors, root }: Application, known?: KnownGovernors): boolean {
  if (element.getRootNode() !== root) return true;
  const now = governorsOf(element, known);
  return now.length !== governors.length || now.some((governor, index) => governor !== governors[index]);
}

/** No scan follows a move into another document or shadow root, or of a host out of its listener. */
function hasLeft(element: Element, application: Application): boolean {
  if (!element.isConnected) return true;
  const isInPage = application.root === document && element.getRootNode() === document;
  return !isInPage && hasMoved(element, application);
}

const removedBy = (records: MutationRecord[]): Element[] =>
  records.flatMap(({ removedNodes }) => [...removedNodes]).filter(isElement);

/** To read more records than this costs more than the sweep that it might spare. */
const FEW_RECORDS = 64;

const mayHaveRemoved = (records: MutationRecord[]): boolean =>
  records.length > FEW_RECORDS || removedBy(records).length > 0;

/** An element and all that it holds, in open shadow roots too. */
function withAllInside(root: Element | ShadowRoot): Element[] {
  const inside = [...root.querySelectorAll('*')];
  const elements = isElement(root) ? [root, ...inside] : inside;
  return elements.flatMap((element) =>
    element.shadowRoot ? [element, ...withAllInside(element.shadowRoot)] : element,
  );
}

/** After a removal, up to this many are each looked at. With more, it is what was removed that is looked through. */
const FEW_APPLICATIONS = 64;

class Enhancements {
  readonly #all = new Map<Enhancer, Map<Element, Application>>();
  readonly watcher = new TreeWatcher({
    added: (root) => this.#scan(root),
    removed: (records) => this.#sweep(records),
    changed: (element, attributes) => this.#followChange(element, attributes),
  });

  add(enhancers: Enhancer[]): void {
    for (const enhancer of enhancers) this.#all.set(enhancer, new Map());
    this.watcher.watchPage([IGNORE, WITHIN, ...[...this.#all.keys()].flatMap(attributesWatchedFor)]);
    for (const enhancer of enhancers) this.#scanFor(enhancer, document);
    this.watcher.watchListeners();
  }

  /** Looks at all that is drawn inside an element, and applies what is new, has moved, or is stale. */
  review(element: Element, isStale?: IsStale): void {
    const slotted = [...element.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true }));
    for (const part of [element, ...slotted]) {
      for (const root of [part, ...this.watcher.shadowsUnder(part)]) this.#scan(root, isStale);
    }
  }

  /** Undoes an enhancer on one element, and applies it again if it still fits. */
  apply(enhancer: Enhancer, element: Element, known?: KnownGovernors): void {
    const applied = this.#all.get(enhancer)!;
    const undo = applied.get(element)?.undo;
    applied.delete(element);
    if (undo) tryMarkup(element, undo);
    if (!element.isConnected || !matches(element, enhancer.selector)) return;

    const governors = governorsOf(element, known);
    const application: Application = { governors, root: element.getRootNode() };
    applied.set(element, application);
    if (governors.some(isIgnoring)) return;
    application.undo = tryMarkup(element, () => enhancer.apply(element as HTMLElement, governors));
  }

  #followChange(element: Element, attributes: string[]): void {
    if (attributes.includes(IGNORE)) return this.review(element, () => true);
    if (attributes.includes(WITHIN)) this.review(element);
    for (const enhancer of this.#all.keys()) {
      if (attributes.some((name) => enhancer.attributes.includes(name))) this.apply(enhancer, element);
      if (enhancer.writes && attributes.includes(enhancer.writes.attribute)) enhancer.writes.repair(element);
    }
  }

  #scan(root: Root, isStale?: IsStale): void {
    for (const enhancer of this.#all.keys()) this.#scanFor(enhancer, root, isStale?.(enhancer));
  }

  #scanFor(enhancer: Enhancer, root: Root, isStale = false): void {
    const known: KnownGovernors = new Map();
    const applied = this.#all.get(enhancer)!;
    const visit = (element: Element): void => {
      const application = applied.get(element);
      const isDue = !application || isStale || hasMoved(element, application, known) || enhancer.isOutdated?.(element);
      if (isDue) this.apply(enhancer, element, known);
    };
    if (isElement(root) && matches(root, enhancer.selector)) visit(root);
    root.querySelectorAll(enhancer.selector).forEach(visit);
  }

  #sweep(records?: MutationRecord[]): void {
    if (records && !mayHaveRemoved(records)) return;
    let inRemoved: Element[] | undefined;
    for (const [enhancer, applied] of this.#all) {
      const isQuickerToSearch = records && applied.size > FEW_APPLICATIONS;
      if (isQuickerToSearch) inRemoved ??= removedBy(records).flatMap(withAllInside);
      for (const element of isQuickerToSearch ? inRemoved! : [...applied.keys()]) {
        const application = applied.get(element);
        if (application && hasLeft(element, application)) this.apply(enhancer, element);
      }
    }
  }
}

export const enhancements = (): Enhancements => oncePerPage('enhancements', () => new Enhancements());

/** Applies enhancers to every element that matches, now and from now on. Once a page; on a server, never. */
export function enhance(...enhancers: [Enhancer, ...Enhancer[]]): void {
  if (!globalThis.document) return;
  oncePerPage(enhancers[0].selector, () => {
    enhancements().add(enhancers);
    return true;
  });
}
