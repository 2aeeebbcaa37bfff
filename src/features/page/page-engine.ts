import { oncePerPage } from '../../dom/release.js';
import type { Engine } from '../../engine/engine.js';
import { pageKeys } from './page-keys.js';
import { PageLink } from './page-link.js';

export const pageLink = (): PageLink => oncePerPage('link', () => new PageLink(pageKeys(), globalThis.document));

/** The engine that markup, elements and `hotkeys` share. */
export const pageEngine = (): Engine => pageLink().engine;
