// `dist/auto.js`: watches the page, and loads the parts that its markup uses.
import type { Root } from '../dom/added-roots.js';
import { hasThisReleaseRun } from '../dom/other-releases.js';
import { keepLoading } from '../dom/retry.js';
import { followPageLanguage } from '../dom/translation.js';
import { matches } from '../dom/unshadowed.js';
import { expose } from './global.js';
import { type Part, shareLoader } from './loader/loader.js';
import { PARTS } from './loader/parts.js';
import { pageWatcher } from './loader/watch.js';

const waiting = new Set<Part>();
/** The parts that have no family count as one more, `undefined`. */
const familiesInUse = new Set<Part['family']>();
const attributes: string[] = [];
const watchPage = pageWatcher(attributes, loadPartsUsedIn);

function userOf({ selector }: Part, root: Root): Element | null {
  const isUser = root instanceof Element && matches(root, selector);
  return isUser ? root : root.querySelector(selector);
}

/** The selector of an element's part is its tag. A board brings `<key-cap>` with it, and help both. */
const isDefined = ({ selector }: Part): boolean => !!customElements.get(selector);

function loadPartsUsedIn(root: Root): void {
  const parts = [...waiting].filter((part) => !isDefined(part) && userOf(part, root));
  for (const part of parts) {
    waiting.delete(part);
    familiesInUse.add(part.family);
  }
  const isAlone = familiesInUse.size === 1;
  for (const part of parts) {
    const load = isAlone && part.loadAlone ? part.loadAlone : part.load;
    void keepLoading(userOf(part, root)!, load);
  }
}

function watchFor(parts: Part[]): void {
  for (const part of parts) {
    waiting.add(part);
    for (const [, name] of part.selector.matchAll(/\[([\w-]+)/g)) attributes.push(name!);
  }
  watchPage();
}

async function load(): Promise<object> {
  // It brings the shared chunks, so no part is alone from now on.
  familiesInUse.add('everything');
  return expose(await import('./parts/everything.js'));
}

// Another script's `load` would give that script's names alone.
Object.assign(expose({}), { load });
followPageLanguage();
const loader = shareLoader({ watchFor });
const hasWholeScriptRun = customElements.get('hotkey-help') && hasThisReleaseRun();
if (!hasWholeScriptRun) loader.watchFor(PARTS);
