import { oncePerPage } from '../../dom/release.js';
import type { Engine } from '../../engine/engine.js';
import { pageKeys } from './page-keys.js';
import { PageLink } from './page-link.js';

/** Each shortcut of the markup asks for it, so it is looked up once. */
let link: PageLink | undefined;

export function pageLink(): PageLink {
  link ??= oncePerPage('link', () => new PageLink(pageKeys(), globalThis.document));
  return link;
}

/** The engine that markup, elements and `hotkeys` share. */
export const pageEngine = (): Engine => pageLink().engine;
