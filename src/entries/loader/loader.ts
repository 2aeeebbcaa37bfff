import { oncePerPage } from '../../dom/release.js';

/** Something that `auto.js` can load, and the markup that calls for it. */
export interface Part {
  selector: string;
  load: () => Promise<unknown>;
  /** The same as one smaller file, for a page that has no other part to share chunks with. */
  loadAlone?: () => Promise<unknown>;
}

/** What `auto.js` lends to the chunks that it loads, so that they need no copy. */
export interface Loader {
  /** Loads each of these parts once its markup is on the page. */
  watchFor(parts: Part[]): void;
}

/** `auto.js` gives its own, and so every chunk finds one. */
export const pageLoader = (own?: Loader): Loader => oncePerPage('loader', () => own!);
