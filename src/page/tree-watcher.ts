import { ancestorsOf, isElement } from './tree.js';

export type Root = Element | Document | ShadowRoot;

export interface TreeChanges {
  /** There may be something new under this root. */
  added(root: Root): void;
  /** Something may have left the page. */
  removed(): void;
  changed(element: Element, attributes: Set<string>): void;
}

/** Past this many insertions, one query of the page is quicker than a look at each. */
const MANY_RECORDS = 64;

const OUR_TAGS = /^(key-board|key-cap|hotkey-help|hotkey-listener)$/;

/** Reports changes to the page, and to the open shadow roots in and around listeners. */
export class TreeWatcher {
  readonly #changes: TreeChanges;
  readonly #ofPage = new MutationObserver((records) => this.#follow(records, true));
  readonly #ofShadows = new MutationObserver((records) => this.#follow(records));
  /** Shadow roots are looked for inside these alone: it takes a visit to every element. */
  readonly #listeners = new Set<Element>();
  readonly #watched = new WeakSet<Root>();
  readonly #awaitedTags = new Set<string>();
  #attributeFilter: string[] = [];
  #hasShadows = false;

  constructor(changes: TreeChanges) {
    this.#changes = changes;
  }

  /** Starts, or starts again with other attributes, and reports all that is there as added. */
  watch(attributes: string[]): void {
    this.#attributeFilter = attributes;
    this.#observe(document, this.#ofPage);
    this.#listeners.forEach((listener) => this.adopt(listener));
  }

  /** Reports now what the observers would report at the end of this task. */
  flush(): void {
    this.#follow(this.#ofPage.takeRecords(), true);
    if (this.#hasShadows) this.#follow(this.#ofShadows.takeRecords());
  }

  adopt(listener: Element): void {
    this.#listeners.add(listener);
    if (listener.getRootNode() !== document) this.#observe(listener, this.#ofShadows);
    this.#findShadows(listener);
  }

  abandon(listener: Element): void {
    this.#listeners.delete(listener);
    // No observer sees a listener leave a shadow root.
    if (this.#hasShadows) queueMicrotask(() => this.#changes.removed());
  }

  /** The shadow roots under a root that are being watched. */
  shadowsUnder(root: Root): ShadowRoot[] {
    if (!this.#hasShadows) return [];
    return [root as Element, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot && this.#watched.has(shadowRoot) ? [shadowRoot, ...this.shadowsUnder(shadowRoot)] : [],
    );
  }

  #observe(root: Root, observer: MutationObserver): void {
    this.#hasShadows ||= root !== document;
    this.#watched.add(root);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: this.#attributeFilter });
    this.#changes.added(root);
  }

  #follow(records: MutationRecord[], isOfPage = false): void {
    if (!records.length) return;
    if (isOfPage && records.length >= MANY_RECORDS) this.#reviewPage();
    else this.#followChildren(records);
    this.#followAttributes(records.filter(({ attributeName }) => attributeName));
  }

  #reviewPage(): void {
    this.#changes.removed();
    this.#changes.added(document);
    this.#listeners.forEach((listener) => this.#findShadows(listener));
  }

  #followChildren(records: MutationRecord[]): void {
    if (records.some(({ removedNodes }) => removedNodes.length)) this.#changes.removed();
    const count = records.reduce((sum, { addedNodes }) => sum + addedNodes.length, 0);
    const roots =
      count < MANY_RECORDS
        ? records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement)
        : new Set(records.map(({ target }) => target as Root));
    for (const root of roots) {
      if (!root.isConnected) continue;
      this.#changes.added(root);
      if (this.#listeners.size && ancestorsOf(root).some((around) => this.#listeners.has(around)))
        this.#findShadows(root);
    }
  }

  #followAttributes(records: MutationRecord[]): void {
    const changed = new Map<Node, Set<string>>();
    for (const { target, attributeName } of records)
      changed.set(target, (changed.get(target) ?? new Set<string>()).add(attributeName!));
    changed.forEach((attributes, element) => this.#changes.changed(element as Element, attributes));
  }

  #findShadows(root: Root): void {
    for (const { localName, shadowRoot } of [root as Element, ...root.querySelectorAll('*')]) {
      if (!localName?.includes('-') && !shadowRoot) continue;
      if (OUR_TAGS.test(localName)) continue;
      if (shadowRoot) {
        this.#observe(shadowRoot, this.#ofShadows);
        this.#findShadows(shadowRoot);
      } else {
        this.#lookAgainOnceDefined(localName);
      }
    }
  }

  /** An element gets its shadow root when it is upgraded, which no observer reports. */
  #lookAgainOnceDefined(tag: string): void {
    if (this.#awaitedTags.has(tag) || customElements.get(tag)) return;
    this.#awaitedTags.add(tag);
    const lookAgain = (): void => this.#listeners.forEach((listener) => this.#findShadows(listener));
    // Some names with a hyphen, such as SVG's `font-face`, can never be defined.
    customElements.whenDefined(tag).then(lookAgain, () => undefined);
  }
}
