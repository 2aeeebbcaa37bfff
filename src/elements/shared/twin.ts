// What the `data-*` twins of the elements share.
import type { Enhancer } from '../../dom/enhance.js';

/** By the name of an attribute of the element. */
export type Settings = Partial<Record<string, string>>;

/** What an element's `data-*` attributes say of these names. `twinOf` gives the attribute for each. */
export function settingsWrittenOn(element: Element, names: string[], twinOf: (name: string) => string): Settings {
  const written = names.filter((name) => element.hasAttribute(twinOf(name)));
  return Object.fromEntries(written.map((name) => [name, element.getAttribute(twinOf(name))!]));
}

/** The nodes that one twin adds to the page. */
export class DrawnNodes {
  readonly #mark: string;
  readonly #originals = new WeakSet<Element>();

  /** `mark` is the attribute that each of them gets. */
  constructor(mark: string) {
    this.#mark = mark;
  }

  /** A page from Turbo's cache is a clone, with lifeless copies of those nodes. */
  get copyRemover(): Enhancer {
    const removeIfCopy = (node: Element): void => {
      if (!this.#originals.has(node)) node.remove();
    };
    return { selector: `[${this.#mark}]`, attributes: [], apply: removeIfCopy };
  }

  /** Inserts a node, and again whenever morphing or a framework takes it out. Returns what removes it for good. */
  keep(parent: ParentNode, node: Element, insert = (): void => parent.append(node)): () => void {
    function insertIfGone(): void {
      if (node.parentNode !== parent) insert();
    }

    this.#originals.add(node);
    node.setAttribute(this.#mark, '');
    insertIfGone();
    const observer = new MutationObserver(insertIfGone);
    observer.observe(parent, { childList: true });
    return () => {
      observer.disconnect();
      node.remove();
    };
  }
}
