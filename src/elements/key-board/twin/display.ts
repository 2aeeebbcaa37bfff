// The pop-up that is on the screen. It moves on to a field with the same settings, and is replaced for any other.
import { isWithin } from '../../../dom/tree.js';
import { focusFor } from '../../../dom/windows.js';
import type { Visit } from './contracts.js';
import { canPopUpOver } from './home.js';
import { PopUp } from './pop-up.js';

let shown: PopUp | undefined;

export function hidePopUp(): void {
  shown?.remove();
  shown = undefined;
}

/** Shows a field's board over the page, until Escape, its button, or the focus going elsewhere. */
export function showPopUp(visit: Visit): void {
  const { owner, field, ownKeyboard, close } = visit;
  // The visitor may have moved on during the download.
  if (!isWithin(focusFor(owner), field) || ownKeyboard?.isInUse || !canPopUpOver(owner)) return close();
  if (!shown?.fits(visit)) hidePopUp();
  shown ??= new PopUp(visit);
  shown.serve(visit);
}
