import type { Binding } from '../../engine/binding.js';
import { groupBy } from '../../keys/group-by.js';

const ownerOf = ({ options: { site } }: Binding): Element | undefined => (site?.isStandIn ? undefined : site?.owner);

/** Markup as it stands on the page, then the rest as it was bound. */
export function inPageOrder(bindings: Binding[]): Binding[] {
  const byOwner = groupBy(bindings, (binding) => [ownerOf(binding)]);
  const roots = new Set<ParentNode>();
  const tags = new Set<string>();
  for (const owner of byOwner.keys()) {
    if (!owner) continue;
    roots.add(owner.getRootNode() as ParentNode);
    tags.add(owner.localName);
  }
  // A query, not a sort: in Chromium each `compareDocumentPosition` walks all the siblings.
  const selector = [...tags].map((tag) => CSS.escape(tag)).join();
  const ordered: Binding[] = [];
  for (const root of roots) {
    for (const element of [root, ...root.querySelectorAll(selector)]) {
      for (const binding of byOwner.get(element as Element) ?? []) ordered.push(binding);
    }
  }
  return ordered.concat(byOwner.get(undefined) ?? []);
}
