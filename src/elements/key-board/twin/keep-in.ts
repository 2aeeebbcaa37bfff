const MARK = 'data-drawn-key-board';
const originals = new WeakSet<Element>();

/** A page from Turbo's cache is a clone, with lifeless copies of the nodes that we had added. */
export function removeCopies(root: ParentNode): void {
  for (const node of root.querySelectorAll(`[${MARK}]`)) if (!originals.has(node)) node.remove();
}

/** Appends a node, and again whenever morphing or a framework takes it out. Returns what removes it for good. */
export function keepIn(parent: ParentNode, node: Element, onAppend?: () => void): () => void {
  function append(): void {
    if (node.parentNode === parent) return;
    removeCopies(parent);
    parent.append(node);
    onAppend?.();
  }

  originals.add(node);
  node.setAttribute(MARK, '');
  append();
  const observer = new MutationObserver(append);
  observer.observe(parent, { childList: true });
  return () => {
    observer.disconnect();
    node.remove();
  };
}
