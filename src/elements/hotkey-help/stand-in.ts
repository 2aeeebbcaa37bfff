// A dialog inside something hidden can't be seen, and yet it makes the page inert.
import { create } from '../../dom/create.js';
import { closestAround, isVisible, nearestLanguage } from '../../dom/tree.js';
import { DRAWN_BY_TWIN, type Host } from './view.js';

const NOT_COPIED = ['id', 'hidden', 'aria-hidden', 'slot', 'hints', 'badges', 'inline', DRAWN_BY_TWIN];
/** A script may have set these, and then there is no attribute to copy. */
const COPIED_PROPERTIES = ['editable', 'keymap', 'blocked', 'layout', 'platform', 'storage', 'words'] as const;

/** A menu that has slid off the screen may only say that it is hidden. */
export const isOutOfSight = (help: Element): boolean => !isVisible(help) || !!closestAround(help, '[aria-hidden=true]');

/** Adds a copy of help to the end of the body. It has no button and no keys: it is only there for its dialog. */
export function addStandIn<Help extends Host>(help: Help): Help {
  const standIn = document.importNode(help);
  for (const name of NOT_COPIED) standIn.removeAttribute(name);
  for (const name of COPIED_PROPERTIES) Object.assign(standIn, { [name]: help[name] });
  Object.assign(standIn, { keys: '', paletteKeys: '', lang: nearestLanguage(help) });
  // The page's rules may be what hides help, and the copy must take no room.
  standIn.style.setProperty('display', 'block', 'important');
  standIn.style.setProperty('position', 'fixed', 'important');
  standIn.append(create('span', { slot: 'button' }));
  help.ownerDocument.body.append(standIn);
  return standIn;
}
