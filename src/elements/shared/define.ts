import { watchForOtherReleases } from '../../dom/other-releases.js';

/** Registers a tag, unless another copy of the script has, or there is no page. */
export function define(tag: string, element: CustomElementConstructor): void {
  watchForOtherReleases();
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}
