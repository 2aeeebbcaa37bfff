import { matches } from './unshadowed.js';
import { isElement } from './tree.js';

/** Past this many changes between two questions, it stops following them, and reads the page afresh when next asked. */
const MOST_CHANGES = 1000;

const connected = (references: WeakRef<Element>[]): Element[] =>
  references.map((reference) => reference.deref()).filter((element): element is Element => !!element?.isConnected);

/**
 * The elements of a page and of its open shadow roots that match a selector. It reads the page when it is first asked,
 * and from then on only what has changed. It keeps no element alive.
 */
export class ElementIndex {
  readonly #page: Document;
  readonly #selector: string;
  readonly #changes: MutationObserverInit;
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  readonly #awaitedTags = new Set<string>();
  readonly #isFound = new WeakSet<Element>();
  #found: WeakRef<Element>[] = [];
  #unread: WeakRef<Element>[] = [];
  #isFollowing = false;

  /** `attributes` are those that the selector tests. */
  constructor(page: Document, selector: string, attributes: string[]) {
    this.#page = page;
    this.#selector = selector;
    this.#changes = { subtree: true, childList: true, attributeFilter: attributes };
  }

  /** In the order in which they were found. */
  get elements(): Element[] {
    this.#catchUp();
    this.#found = this.#found.filter((reference) => reference.deref());
    return connected(this.#found).filter((element) => matches(element, this.#selector));
  }

  /** Adds an element if it matches. */
  consider(element: Element): void {
    if (this.#isFound.has(element) || !matches(element, this.#selector)) return;
    this.#isFound.add(element);
    this.#found.push(new WeakRef(element));
  }

  #catchUp(): void {
    this.#follow(this.#observer.takeRecords());
    if (!this.#isFollowing) {
      this.#isFollowing = true;
      this.#watch(this.#page);
    }
    for (const element of new Set(connected(this.#unread.splice(0)))) {
      this.consider(element);
      this.#enterShadowOf(element);
      this.#readInside(element);
    }
  }

  #follow(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (this.#unread.length + addedNodes.length > MOST_CHANGES) return this.#stopFollowing();
      if (type === 'attributes') this.consider(target as Element);
      for (const node of addedNodes) if (isElement(node)) this.#unread.push(new WeakRef(node));
    }
  }

  #stopFollowing(): void {
    this.#observer.disconnect();
    this.#isFollowing = false;
    this.#unread = [];
  }

  #watch(root: Document | ShadowRoot): void {
    this.#observer.observe(root, this.#changes);
    this.#readInside(root);
  }

  #readInside(root: ParentNode): void {
    root.querySelectorAll(this.#selector).forEach((element) => this.consider(element));
    root.querySelectorAll('*').forEach((element) => this.#enterShadowOf(element));
  }

  #enterShadowOf({ shadowRoot, localName }: Element): void {
    if (shadowRoot) this.#watch(shadowRoot);
    else if (localName.includes('-')) this.#readAgainOnceDefined(localName);
  }

  /** An element gets its shadow root when it is upgraded, which no observer reports. */
  #readAgainOnceDefined(tag: string): void {
    const registry = this.#page.defaultView?.customElements;
    if (!registry || registry.get(tag) || this.#awaitedTags.has(tag)) return;
    this.#awaitedTags.add(tag);
    // Some names with a hyphen, such as SVG's `font-face`, can never be defined.
    registry.whenDefined(tag).then(
      () => this.#stopFollowing(),
      () => undefined,
    );
  }
}
