// What a screen reader is told of a pop-up, which comes and goes with no move of the focus.
import { Announcer } from '../../../dom/announcer.js';
import type { Frame } from './frame.js';
import { createOverlay, keepOverlayIn } from './keep-in.js';

/** In ms: long enough for a busy screen reader to fetch the words. */
const TIME_TO_BE_READ = 2000;

export function announceOpening({ popUp, wording }: Frame): void {
  new Announcer(popUp.shadowRoot!).say({ text: wording.words.popUpOpened, lang: wording.lang });
}

/** Call it just before the pop-up goes. A live region stands in its place for a moment. */
export function announceClosing({ popUp, wording }: Frame): void {
  if (!popUp.parentNode) return;
  const standIn = createOverlay(popUp.ownerDocument);
  standIn.slot = popUp.slot;
  standIn.style.cssText = 'all:initial;position:fixed;top:0';
  const announcer = new Announcer(standIn.attachShadow({ mode: 'open' }));
  announcer.say({ text: wording.words.popUpClosed, lang: wording.lang });
  setTimeout(keepOverlayIn(popUp.parentNode, standIn), TIME_TO_BE_READ);
}
