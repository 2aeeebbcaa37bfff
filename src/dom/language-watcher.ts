import { ancestorsOf } from './tree.js';

const watchers = new Set<() => void>();
/** One serves all: a page may have thousands of caps, and a `lang` seldom changes. */
let observer: MutationObserver | undefined;

/** Tells of a change that no attribute shows. */
export const tellLanguageWatchers = (): void => watchers.forEach((watcher) => watcher());

/** Calls back when the `lang` or `words` of an element, or of one around it, may have changed. Returns the undo. */
export function watchLanguage(element: Element, onChange: () => void): () => void {
  observer ??= new MutationObserver(tellLanguageWatchers);
  for (const around of ancestorsOf(element)) observer.observe(around, { attributeFilter: ['lang', 'words'] });
  watchers.add(onChange);
  return () => watchers.delete(onChange);
}
