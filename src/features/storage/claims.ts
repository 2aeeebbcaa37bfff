import { matches } from '../../dom/unshadowed.js';
import { HELP } from '../keymaps/users.js';

/** An element that wants changes kept, and the key that it names. */
export type Claim = [element: Element, key: string | null];

/** Help with no key and no editor has only the switch for single keys. Any other change is then the page's own. */
export function isForSwitchAlone([element, key]: Claim): boolean {
  const isEditable = element.hasAttribute('editable') || !!(element as { editable?: boolean }).editable;
  return key === null && !isEditable && matches(element, HELP);
}

/** The last to name a key, or else the first that keeps all changes, or else the first. */
export const decidingClaim = (claims: Claim[]): Claim | undefined =>
  claims.findLast(([, key]) => key) ?? claims.find((claim) => !isForSwitchAlone(claim)) ?? claims[0];
