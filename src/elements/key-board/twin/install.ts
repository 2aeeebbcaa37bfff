import { claim, oncePerPage } from '../../../dom/release.js';
import { enhance } from '../../../dom/enhance.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { isWithin } from '../../../dom/tree.js';
import { isField } from '../../../dom/field.js';
import { focusFor, windowOf } from '../../../dom/windows.js';
import { fieldOf } from '../../../typing/find-field.js';
import { reserveFirstPlace } from './first-listener.js';
import { restoreInputMode } from './input-mode.js';
import { drawnNodes, keepIn } from './keep-in.js';
import { TOGGLE, closePopUp, currentOwner, offerPopUp } from './opener.js';
import { boardWith, ownSettingsOf, settingAttributes, twinOf } from './settings.js';
import { makeToggle } from './toggle.js';

const ASKS_FOR_BOARD = ':is([data-key-board],[data-key-board-characters]):not([data-key-board-fields])';

/** Tells a component for a field before it has loaded, and one whose field is in the light DOM. */
const NAMED_AS_FIELD = /(input|field|text-?area)$/;

/** The elements whose own attributes give them the pop-up. */
const ownersByMarkup = new WeakSet<Element>();

const OPENER = { ownersByMarkup, offerPopUp, closePopUp, currentOwner, reserveFirstPlace };

/** That of the copy which has installed the twin. `data-key-board-fields` may come from another, and there is one pop-up. */
export const pageOpener = (): typeof OPENER => oncePerPage('pop-up-opener', () => OPENER);

function popUpOnFocus(owner: HTMLElement): () => void {
  function open(event?: Event): void {
    const focus = focusFor(owner);
    if (isWithin(focus, owner)) offerPopUp(owner, focus, event);
  }

  function openForEditor(event?: Event): void {
    const editor = fieldOf(owner)!;
    const hasFocus = editor !== owner && isWithin(focusFor(owner), editor);
    if (hasFocus) offerPopUp(owner, editor, event);
  }

  /** An editor may replace a textarea at any time. The focus goes into its frame with no event but the window's. */
  const followEditor = (): (() => void) =>
    undoAll([
      listen(owner.ownerDocument, 'focusin click', openForEditor, true),
      listen(windowOf(owner), 'blur', () => setTimeout(openForEditor)),
    ]);

  reserveFirstPlace(windowOf(owner));
  restoreInputMode(owner);
  ownersByMarkup.add(owner);
  open();
  return undoAll([
    listen(owner, 'focus', open, true),
    listen(owner, 'focusin click', open),
    ...(owner.localName === 'textarea' ? [followEditor()] : []),
    () => ownersByMarkup.delete(owner),
    () => closePopUp(owner),
  ]);
}

function isFieldComponent(component: HTMLElement): boolean {
  if (NAMED_AS_FIELD.test(component.localName)) return true;
  const field = fieldOf(component);
  return !!field && !component.contains(field);
}

/** A component counts as a container until it has drawn a field, which may be long after it came. */
function enhanceComponent(component: HTMLElement): () => void {
  if (isFieldComponent(component)) return popUpOnFocus(component);
  let undo = keepIn(component, boardWith(ownSettingsOf(component)));
  let isSettled = false;

  function lookAgain(): void {
    if (isSettled || !isFieldComponent(component)) return;
    isSettled = true;
    undo();
    undo = popUpOnFocus(component);
  }

  // It rejects for a name that no component may have.
  customElements.whenDefined(component.localName).then(
    () => requestAnimationFrame(lookAgain),
    () => {},
  );
  const stopListening = listen(component, 'focusin', lookAgain);
  return () => {
    isSettled = true;
    stopListening();
    undo();
  };
}

function giveBoard(element: HTMLElement): () => void {
  if (element.localName === 'input' || isField(element)) return popUpOnFocus(element);
  const mayHoldField = element.localName.includes('-') && !element.hasAttribute(twinOf('for'));
  return mayHoldField ? enhanceComponent(element) : keepIn(element, boardWith(ownSettingsOf(element)));
}

/** Gives `data-key-board` elements their board: a pop-up for a field, and one drawn inside for anything else. */
export function installKeyBoardTwin(): void {
  const isOurs = claim('[data-key-board]');
  if (!isOurs) return;
  pageOpener().reserveFirstPlace(window);
  enhance(
    { selector: ASKS_FOR_BOARD, attributes: [...settingAttributes(), twinOf('fields')], apply: giveBoard },
    { selector: `[${TOGGLE}]`, attributes: [TOGGLE], apply: makeToggle },
    drawnNodes.copyRemover,
  );
}
