import { oncePerPage } from '../../dom/release.js';
import { pageLink } from '../page/page-engine.js';
import { Hotkeys } from './hotkeys.js';

/** The page's engine. Markup and elements use it too. */
export const hotkeys: Hotkeys = /* @__PURE__ */ oncePerPage('hotkeys', () => new Hotkeys(pageLink()));
