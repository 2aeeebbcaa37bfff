// The `platform` of a cap, a board or help. It is read from the tree, since a cap may be defined before what is around it.
import { tryMarkup } from '../../dom/report.js';
import { ancestorsOf } from '../../dom/tree.js';
import { type Platform, platformOf } from '../../keys/platform.js';
import { showsKeys } from './shows-keys.js';

/** A wrong one is reported, and counts as none. */
function platformNamedBy(element: Element & { platform?: string | null }): Platform | undefined {
  if (!showsKeys(element)) return undefined;
  const written = 'platform' in element ? element.platform : element.getAttribute('platform');
  if (!written) return undefined;
  return tryMarkup(element, () => platformOf(String(written).trim().toLowerCase() as Platform));
}

/** The platform that an element names, or else the nearest one around it does. */
export const platformAround = (element: Element): Platform | undefined =>
  ancestorsOf(element).map(platformNamedBy).find(Boolean);
