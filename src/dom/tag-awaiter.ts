/**
 * An element gets its shadow root when it is upgraded, which no observer reports.
 * Returns a function for the tag of an element that has none. It calls back once that tag is defined, if it isn't yet.
 */
export function tagAwaiter(onDefined: () => void, view: Window | null = window): (tag: string) => void {
  const awaited = new Set<string>();
  return (tag) => {
    if (!view || !tag.includes('-') || awaited.has(tag) || view.customElements.get(tag)) return;
    awaited.add(tag);
    // Some names with a hyphen, such as SVG's `font-face`, can never be defined.
    view.customElements.whenDefined(tag).then(onDefined, () => undefined);
  };
}
