// An edit needs the focus, which may have left the field since its keys were pressed.
import { focusIn, unheard } from '../dom/field.js';
import { focusFor } from '../dom/windows.js';
import { isInFirefox } from './engines.js';
import { caretIn, select } from './selection.js';

const FOCUS_EVENTS = ['focus', 'focusin', 'blur', 'focusout'];

export const hasFocus = (field: HTMLElement): boolean => focusIn(field.ownerDocument) === field;

/** Firefox gives up a move of the focus that is under way, if anything is focused meanwhile. */
export function wouldLoseMove(field: HTMLElement): boolean {
  const page = field.ownerDocument;
  return isInFirefox(field) && page.activeElement === page.body;
}

function focusAt(element: HTMLElement, caret?: Range): void {
  element.focus({ preventScroll: true });
  if (caret && hasFocus(element)) select(element, caret);
}

/** Takes the focus to a field's old caret for an action, and gives it back. The page hears of neither. */
export function withFocus(field: HTMLElement, caret: Range | undefined, act: () => void): void {
  const owner = focusFor(field);
  const ownersCaret = caretIn(owner);
  const quietly = (move: () => void): void => unheard(field, FOCUS_EVENTS, () => unheard(owner, FOCUS_EVENTS, move));
  quietly(() => focusAt(field, caret));
  act();
  // An `input` listener may have sent the focus on.
  if (!hasFocus(field)) return;
  quietly(() => {
    field.blur();
    if (owner !== owner.ownerDocument.body) focusAt(owner, ownersCaret);
  });
}
