// The first signs that a visitor is moving on from a field. They come while it still has the focus.
import type { TextControl } from '../dom/field.js';
import { listen, undoAll } from '../dom/listen.js';
import { isWithin } from '../dom/tree.js';
import { listenAround } from '../dom/windows.js';
import { isModifierOrLock } from '../keys/modifier-or-lock.js';

/** What a window sees of an element: the host, if it is in a closed shadow tree. */
function seenAs(element: Element): Element {
  const { host, mode } = element.getRootNode() as Partial<ShadowRoot>;
  if (!host) return element;
  const outer = seenAs(host);
  return mode === 'closed' || outer !== host ? outer : element;
}

/**
 * Calls back at a click or a key that is not on `board`, and when the field's form is submitted, before the page's own
 * listeners. A key that `remap` has taken is no such sign. Returns the undo.
 */
export function watchLeaving(
  field: HTMLElement,
  board: Element | undefined,
  onSign: (event: Event) => void,
): () => void {
  function onPress(event: Partial<KeyboardEvent> & Event): void {
    const isOnBoard = board && event.composedPath().includes(seenAs(board));
    if (!isOnBoard && !isModifierOrLock(event.key)) onSign(event);
  }

  function onSubmit(event: Event): void {
    const form = event.target as Element;
    if ((field as TextControl).form === form || isWithin(field, form)) onSign(event);
  }

  const elements = board ? [field, board] : [field];
  return undoAll(
    elements.flatMap((element) => [
      listenAround(element, 'mousedown click keydown', onPress),
      listenAround(element, 'submit', onSubmit),
      // `submit` does not leave a shadow tree.
      listen(element.getRootNode(), 'submit', onSubmit, true),
    ]),
  );
}
