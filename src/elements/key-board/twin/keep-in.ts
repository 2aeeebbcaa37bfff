import { create } from '../../../dom/create.js';

/** Marks the nodes that we add to the page. */
export const DRAWN = 'data-drawn-key-board';
const originals = new WeakSet<Element>();

/** A page from Turbo's cache is a clone, with lifeless copies of those nodes. */
export function removeIfCopy(node: Element): void {
  if (!originals.has(node)) node.remove();
}

/** Inserts a node, and again whenever morphing or a framework takes it out. Returns what removes it for good. */
function keep(parent: ParentNode, node: Element, insert: () => void): () => void {
  function insertIfGone(): void {
    if (node.parentNode !== parent) insert();
  }

  originals.add(node);
  node.setAttribute(DRAWN, '');
  insertIfGone();
  const observer = new MutationObserver(insertIfGone);
  observer.observe(parent, { childList: true });
  return () => {
    observer.disconnect();
    node.remove();
  };
}

export const keepIn = (parent: ParentNode, node: Element): (() => void) =>
  keep(parent, node, () => parent.append(node));

/** For what floats over the page. Its own tag keeps `:last-of-type` and morphing from taking it for the page's. */
export const createOverlay = (page: Document): HTMLElement => page.adoptNode(create('key-board-overlay'));

/** Keeps an overlay before its parent's last child, which so stays the `:last-child`. */
export function keepOverlayIn(parent: ParentNode, overlay: Element, onInsert?: () => void): () => void {
  return keep(parent, overlay, () => {
    parent.insertBefore(overlay, parent.lastElementChild);
    onInsert?.();
  });
}
