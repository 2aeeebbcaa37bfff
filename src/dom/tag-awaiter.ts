/**
 * An element gets its shadow root when it is upgraded, which no observer reports.
 * Returns a function for the tag of an element that has none. It calls back once that tag is defined, if it isn't yet.
 */
export function tagAwaiter(onDefined: () => void, view: Window | null = window): (tag: string) => void {
  const awaited = new Set<string>();
  // In Chromium, an extension's script has no registry.
  const registry = view?.customElements;
  return (tag) => {
    if (!registry || !tag.includes('-') || awaited.has(tag) || registry.get(tag)) return;
    awaited.add(tag);
    // Some names with a hyphen, such as SVG's `font-face`, can never be defined.
    registry.whenDefined(tag).then(onDefined, () => undefined);
  };
}
