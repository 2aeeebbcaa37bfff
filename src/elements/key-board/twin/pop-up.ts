import { takesNumber } from '../../../dom/field-kind.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { reportProblem } from '../../../dom/report.js';
import { isWithin, nearestLanguage } from '../../../dom/tree.js';
import { focusFor, windowOf } from '../../../dom/windows.js';
import { isWritable } from '../../../typing/edit.js';
import type { KeyBoard } from '../key-board.js';
import { popUps } from '../pop-ups.js';
import { LEAST_COMPACT_WIDTH } from '../size-controller.js';
import { carryChoices } from './choices.js';
import type { Visit } from './contracts.js';
import { dragBy } from './drag.js';
import { type Frame, fitWidth, frameAround } from './frame.js';
import { Home, canPopUpOver } from './home.js';
import type { OwnKeyboard } from './input-mode.js';
import { handleKeys } from './keys.js';
import { zoomedScreen } from './measure.js';
import { DOCKS, type Dock, Placement } from './placement.js';
import { boardWith } from './settings.js';
import { shieldFocus, shieldPointer } from './shield.js';
import { announceClosing, announceOpening } from './speech.js';
import { offerSteps } from './steps.js';
import { closeOnLeaving, watchFieldOfBar, watchGeometry, watchState } from './watch.js';

function dockOf({ owner, settings }: Visit): Dock {
  const written = settings.dock?.trim().toLowerCase();
  const dock = DOCKS.find((known) => known === written);
  if (written && !dock) reportProblem(owner, `The dock "${written}" is none of: ${DOCKS.join(' ')}.`);
  return dock ?? ('characters' in settings ? 'beside' : 'bottom');
}

/** On a narrow screen, digits take the place of a phone's letters. */
function sizeFor(field: Element, view: Window): string {
  if (!takesNumber(field)) return 'auto';
  const screen = zoomedScreen(view);
  const width = screen ? screen.width * screen.scale : view.innerWidth;
  return width < LEAST_COMPACT_WIDTH ? 'phone' : 'numpad';
}

/** The same for two fields that would get the same board. */
const signatureOf = ({ settings, field }: Visit): string => JSON.stringify([settings, nearestLanguage(field)]);

/** A board that says that it is late, or has failed, may not type what the visitor needs. Returns the undo. */
function yieldInTrouble(board: KeyBoard, ownKeyboard: OwnKeyboard): () => void {
  const controller = {
    hostUpdated(): void {
      if (board.renderRoot.querySelector('[part=error]')) ownKeyboard.letBack();
      else ownKeyboard.keepAway();
    },
  };
  board.addController(controller);
  return () => board.removeController(controller);
}

/** A board in its frame. It serves one field after another, so that its caps stay under the visitor's fingers. */
class PopUp {
  readonly remove: () => void;

  readonly #frame: Frame;
  readonly #home: Home;
  readonly #placement: Placement;
  readonly #signature: string;
  readonly #choosesSize: boolean;
  #isAnnounced = false;

  constructor(visit: Visit) {
    const { owner, field, settings } = visit;
    const board = boardWith(settings);
    const { isCharacterBar } = board.handle;
    const dock = dockOf(visit);
    board.lang = nearestLanguage(field);
    this.#signature = signatureOf(visit);
    this.#choosesSize = !isCharacterBar && (!board.size || board.size === 'auto');
    this.#frame = frameAround(board, dock, owner.ownerDocument);
    this.#home = new Home(this.#frame.popUp);
    this.#placement = new Placement(this.#frame.popUp, field, dock);
    dragBy(this.#frame.grip, this.#placement);
    this.remove = undoAll([
      isCharacterBar ? undefined : carryChoices(board),
      shieldPointer(this.#frame),
      () => this.#placement.stop(),
      () => this.#home.leave(),
    ]);
  }

  fits(visit: Visit): boolean {
    return signatureOf(visit) === this.#signature && visit.owner.ownerDocument === this.#frame.popUp.ownerDocument;
  }

  /** Types into a field, until the visit's signal aborts. */
  serve(visit: Visit): void {
    const { owner, field, ownKeyboard, signal } = visit;
    const frame = this.#frame;
    const { popUp, board, closeButton } = frame;
    const dismiss = (): void => this.#dismiss(visit);
    const follow = (): void => this.#follow(visit);
    const review = (): void => this.#review(visit);

    popUps.set(board, { field, frameRoot: popUp.shadowRoot!, choosesSize: this.#choosesSize });
    this.#fitTo(field);
    this.#home.moveTo(owner);
    this.#placement.follow(field);
    const undo = undoAll([
      shieldFocus(frame, field),
      handleKeys(frame, field, dismiss),
      closeOnLeaving(visit, popUp),
      watchGeometry(field, popUp, follow),
      watchState(field, review),
      listen(owner.ownerDocument, 'fullscreenchange', () => this.#followFullscreen(visit)),
      listen(closeButton, 'click', dismiss),
      board.handle.isCharacterBar ? watchFieldOfBar(field, popUp, follow) : offerSteps(frame, field),
      ownKeyboard && yieldInTrouble(board, ownKeyboard),
    ]);
    signal.addEventListener('abort', undo);

    this.#placement.uncoverField();
    void board.ready.then(() => {
      if (!signal.aborted) this.#onDrawn();
    });
  }

  #fitTo(field: Element): void {
    const { board, popUp } = this.#frame;
    if (this.#choosesSize) board.setAttribute('size', sizeFor(field, windowOf(popUp)));
    fitWidth(this.#frame);
    board.requestUpdate();
  }

  #onDrawn(): void {
    this.#placement.uncoverField();
    if (!this.#isAnnounced) announceOpening(this.#frame);
    this.#isAnnounced = true;
  }

  #follow({ field, close }: Visit): void {
    if (field.isConnected) this.#placement.update();
    else close();
  }

  #review({ field, close }: Visit): void {
    if (isWritable(field)) this.#fitTo(field);
    else close();
  }

  #followFullscreen({ owner, field, close }: Visit): void {
    if (!canPopUpOver(owner)) return close();
    // Moving the pop-up would drop the focus from its caps.
    if (isWithin(focusFor(owner), this.#frame.popUp)) field.focus({ preventScroll: true });
    this.#home.moveTo(owner);
    this.#home.raise();
    this.#placement.uncoverField();
  }

  #dismiss({ owner, field, dismiss }: Visit): void {
    // A move of the focus speaks for itself.
    if (isWithin(focusFor(owner), field)) announceClosing(this.#frame);
    // Someone who is on the caps goes back to the field.
    field.focus({ preventScroll: true });
    dismiss();
  }
}

/** It moves on to a field with the same settings, and is replaced for any other. */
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
