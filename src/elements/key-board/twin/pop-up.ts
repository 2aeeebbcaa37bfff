import { listen, undoAll } from '../../../dom/listen.js';
import { reportProblem } from '../../../dom/report.js';
import { ancestorsOf, isWithin, nearestLanguage } from '../../../dom/tree.js';
import { focusIn } from '../../../dom/field.js';
import { popUpFields } from '../field-controller.js';
import type { KeyBoard } from '../key-board.js';
import { boardFor, twinOf } from './board.js';
import { dragBy } from './drag.js';
import { frameAround } from './frame.js';
import { homeFor } from './home.js';
import { keepIn } from './keep-in.js';
import { handleKeys } from './keys.js';
import { DOCKS, type Dock, Placement } from './placement.js';
import { shieldFocus, shieldPointer } from './shield.js';
import { announceClosing, announceOpening } from './speech.js';

export interface PopUpOptions {
  /** Has the `data-key-board*` attributes. It is the field, or a component around it. */
  owner: Element;
  field: HTMLElement;
  /** The field's own `inputmode`, or else its `type`. */
  kind: string | null;
  /** Aborts when the pop-up is to go. */
  signal: AbortSignal;
  close: () => void;
}

/** What the visitor last picked in a field's switcher. */
const chosenLayouts = new WeakMap<Element, string>();

function popUpBoardFor({ owner, field, kind }: PopUpOptions): KeyBoard {
  const board = boardFor(owner);
  popUpFields.set(board, field);
  board.lang = nearestLanguage(field);
  const chosen = chosenLayouts.get(owner);
  if (chosen && board.layouts?.includes(chosen)) board.layout = chosen;
  board.addEventListener('layout-change', () => chosenLayouts.set(owner, board.layout as string));
  const isNumeric = /^(number|numeric|decimal|tel)$/i.test(kind ?? '');
  if (!board.size) board.setAttribute('size', isNumeric ? 'numpad' : 'auto');
  return board;
}

function dockOf(owner: Element): Dock {
  const written = owner.getAttribute(twinOf('dock'))?.trim().toLowerCase();
  const dock = DOCKS.find((known) => known === written);
  if (written && !dock) reportProblem(owner, `The dock "${written}" is none of: ${DOCKS.join(' ')}.`);
  return dock ?? 'bottom';
}

/** Calls back whenever the field or the pop-up may have moved or changed size. Returns the undo. */
function watchGeometry(field: Element, popUp: Element, onChange: () => void): () => void {
  // A change of size from within the observer would raise an error on the page.
  const sizes = new ResizeObserver(() => requestAnimationFrame(onChange));
  sizes.observe(field);
  sizes.observe(popUp);
  // These events don't leave a shadow tree, so each ancestor is asked.
  const stops = [window, visualViewport ?? window, ...ancestorsOf(field)].map((around) =>
    listen(around, 'scroll resize transitionend animationend', onChange),
  );
  return undoAll([...stops, () => sizes.disconnect()]);
}

/** Shows a field's board over the page, until Escape, its button, or the focus going elsewhere. */
export function showPopUp(options: PopUpOptions): void {
  const { owner, field, signal, close } = options;
  // It may have moved on during the download.
  if (!isWithin(focusIn(document), field)) return close();

  const dock = dockOf(owner);
  const frame = frameAround(popUpBoardFor(options), dock);
  const { popUp, board, grip, closeButton } = frame;
  const placement = new Placement(popUp, field, dock);
  const isOurs = (node: Node): boolean => isWithin(node, field) || isWithin(node, popUp);

  function dismiss(): void {
    // A move of the focus speaks for itself.
    if (isWithin(focusIn(document), field)) announceClosing(frame);
    // Someone who is on the caps goes back to the field.
    field.focus({ preventScroll: true });
    close();
  }

  // When the whole window loses the focus, the field is still the active element.
  function closeIfLeft(): void {
    if (!popUp.isConnected || !isOurs(focusIn(document))) close();
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    // A script may blur the field and focus it again at once, to commit its value.
    if (!relatedTarget) queueMicrotask(closeIfLeft);
    else if (!isOurs(relatedTarget as Node)) close();
  }

  function follow(): void {
    placement.update();
    if (!field.isConnected) close();
  }

  const { parent, slot } = homeFor(owner);
  if (slot) popUp.slot = slot;
  const remove = keepIn(parent, popUp, () => {
    if (popUp.isConnected) popUp.showPopover?.();
  });
  const undo = undoAll([
    shieldPointer(frame),
    shieldFocus(frame, field),
    handleKeys(frame, field, dismiss),
    watchGeometry(field, popUp, follow),
    listen(field, 'focusout', onFocusOut),
    listen(popUp, 'focusout', onFocusOut),
    // A field that is moved, or is in a background window, loses the focus with no event.
    listen(window, 'focus', closeIfLeft, true),
    remove,
  ]);
  signal.addEventListener('abort', undo);
  closeButton.addEventListener('click', dismiss);
  dragBy(grip, placement);

  placement.uncoverField();
  void board.ready.then(() => {
    if (signal.aborted) return;
    placement.uncoverField();
    announceOpening(frame);
  });
}
