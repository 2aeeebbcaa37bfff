import { oncePerPage, releaseKey, store } from '../../dom/release.js';

/** Something that `auto.js` can load, and the markup that calls for it. */
export interface Part {
  selector: string;
  load: () => Promise<unknown>;
  /** The parts of a family, such as a tag and its twin, are also built apart from all others. */
  family?: string;
  /** The same from that smaller build, for a page that has no other family to share chunks with. */
  loadAlone?: () => Promise<unknown>;
}

/** What `auto.js` lends to the chunks that it loads, so that they need no copy. */
export interface Loader {
  /** Loads each of these parts once its markup is on the page. */
  watchFor(parts: Part[]): void;
}

/** Each copy of `auto.js` offers its own, and gets that of the first. */
export const shareLoader = (own: Loader): Loader => oncePerPage('loader', () => own);

/** For the chunks, which only come after `auto.js`. */
export const pageLoader = (): Loader => store[releaseKey('loader')] as Loader;
