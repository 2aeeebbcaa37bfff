import { type Root, addedRoots } from './added-roots.js';
import { tagAwaiter } from './tag-awaiter.js';
import { ancestorsOf, isElement } from './tree.js';

export interface TreeChanges {
  /** There may be something new under this root. */
  added(root: Root): void;
  /** What these records have removed may have left the page. With none, anything may have. */
  removed(records?: MutationRecord[]): void;
  changed(element: Element, attributes: string[]): void;
}

const OUR_TAGS = ['key-board', 'key-cap', 'hotkey-help', 'hotkey-listener'];

const isOfChildren = ({ attributeName }: MutationRecord): boolean => !attributeName;

/** Reports changes to the page, and to the open shadow roots in and around listeners. */
export class TreeWatcher {
  readonly #changes: TreeChanges;
  readonly #ofPage = new MutationObserver((records) => this.#follow(records));
  readonly #ofShadows = new MutationObserver((records) => this.#follow(records));
  /** Shadow roots are looked for inside these alone: it takes a visit to every element. */
  readonly #listeners = new Set<Element>();
  readonly #watched = new WeakSet<Root>();
  readonly #lookAgainOnceDefined = tagAwaiter(() => this.#findAllShadows());
  #options: MutationObserverInit = { subtree: true, childList: true };
  #hasShadows = false;

  constructor(changes: TreeChanges) {
    this.#changes = changes;
  }

  /** Starts, or starts again with other attributes. */
  watchPage(attributeFilter: string[]): void {
    this.#options = { subtree: true, childList: true, attributeFilter };
    this.#ofPage.observe(document, this.#options);
  }

  /** Looks again at the shadow roots in and around listeners, and reports them as added. */
  watchListeners(): void {
    for (const listener of this.#listeners) this.adopt(listener);
  }

  /** Reports now what the observers would report at the end of this task. */
  flush(): void {
    this.#follow(this.#ofPage.takeRecords());
    if (this.#hasShadows) this.#follow(this.#ofShadows.takeRecords());
  }

  adopt(listener: Element): void {
    this.#listeners.add(listener);
    const root = listener.getRootNode() as Root;
    if (root !== document) this.#watchShadow(root);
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

  #watchShadow(root: Root): void {
    this.#hasShadows = true;
    this.#watched.add(root);
    this.#ofShadows.observe(root, this.#options);
    this.#changes.added(root);
  }

  #follow(records: MutationRecord[]): void {
    if (!records.length) return;
    const ofChildren = records.filter(isOfChildren);
    if (ofChildren.length) this.#followChildren(ofChildren);
    if (ofChildren.length < records.length) this.#followAttributes(records);
  }

  #followChildren(records: MutationRecord[]): void {
    this.#changes.removed(records);
    for (const root of addedRoots(records)) {
      this.#changes.added(root);
      if (this.#listeners.size) this.#findShadowsInListeners(root);
    }
  }

  #findShadowsInListeners(root: Root): void {
    const isListening = (element: Element): boolean => this.#listeners.has(element);
    if (ancestorsOf(root).some(isListening)) return this.#findShadows(root);
    for (const inner of root.querySelectorAll('hotkey-listener')) if (isListening(inner)) this.#findShadows(inner);
  }

  #followAttributes(records: MutationRecord[]): void {
    const changed = new Map<Node, string[]>();
    for (const { target, attributeName } of records) {
      if (!attributeName) continue;
      const attributes = changed.get(target) ?? [];
      attributes.push(attributeName);
      changed.set(target, attributes);
    }
    changed.forEach((attributes, element) => this.#changes.changed(element as Element, attributes));
  }

  #findAllShadows(): void {
    for (const listener of this.#listeners) this.#findShadows(listener);
  }

  #findShadows(root: Root): void {
    const inside = [...root.querySelectorAll('*')];
    for (const { localName, shadowRoot } of isElement(root) ? [root, ...inside] : inside) {
      if (OUR_TAGS.includes(localName)) continue;
      if (shadowRoot) {
        this.#watchShadow(shadowRoot);
        this.#findShadows(shadowRoot);
      } else {
        this.#lookAgainOnceDefined(localName);
      }
    }
  }
}
