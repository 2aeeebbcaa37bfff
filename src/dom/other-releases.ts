import { warn } from '../keys/error.js';
import { VERSION, keyFor, store } from './release.js';

/** Whether a copy of this release has defined its elements, or found them defined. */
export const hasThisReleaseRun = (): boolean => !!(store[keyFor('releases')] as Set<string> | undefined)?.has(VERSION);

function noteRelease(version: string): void {
  const key = keyFor('releases');
  store[key] ??= new Set();
  const releases = store[key] as Set<string>;
  if (releases.has(version)) return;
  releases.add(version);
  if (releases.size === 1) return;
  warn(`versions ${[...releases].join(' and ')} are on this page. Load only one.`);
}

/** Warns once if another release is on the page, or comes later. */
export function watchForOtherReleases(): void {
  if (!globalThis.document) return;
  noteRelease(VERSION);
  // 0.1.0 leaves no version, but it is the only release that stores its engine under this key.
  const key = keyFor('hotkeys');
  if (store[key]) return noteRelease('0.1.0');
  Object.defineProperty(store, key, {
    configurable: true,
    set(value: unknown) {
      Object.defineProperty(store, key, { value });
      noteRelease('0.1.0');
    },
  });
}
