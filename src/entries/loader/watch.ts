import { type Root, addedRoots } from '../../dom/added-roots.js';
import { tagAwaiter } from '../../dom/tag-awaiter.js';

/**
 * Hands `inspect` whatever comes onto the page or into an open shadow root, and each element on which one of the
 * attributes is set. Returns the function that starts, or starts again after an attribute has been added.
 */
export function pageWatcher(attributeFilter: string[], inspect: (root: Root) => void): () => void {
  const lookAgainOnceDefined = tagAwaiter(() => observe());
  const observer = new MutationObserver((records) => {
    for (const { attributeName, target } of records) if (attributeName) inspect(target as Element);
    addedRoots(records).forEach(visit);
  });

  function observe(tree: Document | ShadowRoot = document): void {
    observer.observe(tree, { subtree: true, childList: true, attributeFilter });
    visit(tree);
  }

  function visit(root: Root): void {
    inspect(root);
    for (const { localName, shadowRoot } of [root as Element, ...root.querySelectorAll('*')]) {
      if (shadowRoot) observe(shadowRoot);
      else if (localName) lookAgainOnceDefined(localName);
    }
  }

  return observe;
}
