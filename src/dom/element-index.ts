import { addedRoots } from './added-roots.js';
import { tagAwaiter } from './tag-awaiter.js';
import { isElement } from './tree.js';
import { matches } from './unshadowed.js';

/** What has been added is read at the next question, or once there is this much of it. */
const MOST_UNREAD = 1000;

const connected = <Kind extends Node>(references: WeakRef<Kind>[]): Kind[] =>
  references.map((reference) => reference.deref()).filter((node): node is Kind => !!node?.isConnected);

/**
 * The elements of a page and of its open shadow roots that match a selector. It reads the page when it is first asked,
 * and from then on only what has changed. It keeps no element alive.
 */
export class ElementIndex {
  readonly #page: Document;
  readonly #selector: string;
  readonly #changes: MutationObserverInit;
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  readonly #readAgainOnceDefined: (tag: string) => void;
  readonly #isFound = new WeakSet<Element>();
  #found: WeakRef<Element>[] = [];
  #unread: WeakRef<ParentNode>[] = [];
  #isFollowing = false;

  /** `attributes` are those that the selector tests. */
  constructor(page: Document, selector: string, attributes: string[]) {
    this.#page = page;
    this.#selector = selector;
    this.#changes = { subtree: true, childList: true, attributeFilter: attributes };
    this.#readAgainOnceDefined = tagAwaiter(() => this.#stopFollowing(), page.defaultView);
  }

  /** Reads what has changed, and gives the elements in the order in which they were found. */
  find(): Element[] {
    this.#catchUp();
    if (!this.#found.length) return [];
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
    const records = this.#observer.takeRecords();
    if (records.length) this.#follow(records);
    if (!this.#isFollowing) {
      this.#isFollowing = true;
      this.#watch(this.#page);
    }
    if (this.#unread.length) this.#readAdded();
  }

  #readAdded(): void {
    for (const root of new Set(connected(this.#unread.splice(0)))) {
      if (isElement(root)) {
        this.consider(root);
        this.#enterShadowOf(root);
      }
      this.#readInside(root);
    }
  }

  #follow(records: MutationRecord[]): void {
    for (const { type, target } of records) if (type === 'attributes') this.consider(target as Element);
    for (const root of addedRoots(records)) this.#unread.push(new WeakRef(root));
    if (this.#unread.length > MOST_UNREAD) this.#readAdded();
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
    else this.#readAgainOnceDefined(localName);
  }
}
