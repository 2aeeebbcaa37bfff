// What may happen to a field while it has the pop-up. Each of these returns its undo.
import { isField } from '../../../dom/field.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { ancestorsOf, isElement, isWithin } from '../../../dom/tree.js';
import { focusFor, listenAround, windowOf } from '../../../dom/windows.js';
import type { Visit } from './contracts.js';

const STATE_ATTRIBUTES = ['readonly', 'disabled', 'contenteditable', 'type', 'inputmode'];

/** Calls back whenever the field or the pop-up may have moved or changed size. */
export function watchGeometry(field: Element, popUp: Element, onChange: () => void): () => void {
  const view = windowOf(popUp);
  let frame = 0;
  // A change of size from within the observer would raise an error on the page.
  const sizes = new view.ResizeObserver(() => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(onChange);
  });
  for (const element of [field, popUp, popUp.ownerDocument.body]) sizes.observe(element);
  // These events don't leave a shadow tree, so each ancestor is asked.
  const stops = [view, view.visualViewport ?? view, ...ancestorsOf(field)].map((around) =>
    listen(around, 'scroll resize transitionend animationend', onChange),
  );
  return undoAll([...stops, () => sizes.disconnect(), () => view.cancelAnimationFrame(frame)]);
}

/** Calls back whenever the field may have turned read-only, or into another kind. A fieldset can disable it too. */
export function watchState(field: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  for (const around of ancestorsOf(field)) observer.observe(around, { attributeFilter: STATE_ATTRIBUTES });
  return () => observer.disconnect();
}

/** Closes the pop-up once the focus is neither in it nor in its field. */
export function closeOnLeaving({ owner, field, signal, close }: Visit, popUp: Element): () => void {
  const isOurs = (node: Node): boolean => isWithin(node, field) || isWithin(node, popUp);

  // When the whole window loses the focus, the field is still the active element.
  function closeIfLeft(): void {
    if (!popUp.isConnected || !isOurs(focusFor(owner))) close();
  }

  /** The field that gets the focus may take the pop-up over, and has had its chance after a microtask. */
  const closeUnlessTaken = (): void => queueMicrotask(closeIfLeft);

  function onFocusOut({ relatedTarget: next }: FocusEvent): void {
    // A script may blur the field and focus it again at once, to commit its value.
    if (!isElement(next)) queueMicrotask(closeIfLeft);
    else if (isField(next) || next.shadowRoot) next.addEventListener('focusin', closeUnlessTaken, { signal });
    else if (!isOurs(next)) close();
  }

  // A field that is moved, or is in a background window, loses the focus with no event.
  function onFocusAnywhere(): void {
    const focus = focusFor(owner);
    if (isField(focus)) focus.addEventListener('focusin', closeUnlessTaken, { signal });
    else closeIfLeft();
  }

  return undoAll([
    listen(field, 'focusout', onFocusOut),
    listen(popUp, 'focusout', onFocusOut),
    listenAround(owner, 'focus', onFocusAnywhere),
  ]);
}

/** A bar belongs to its field, and is out of sight while that is. It also makes way for the caret. */
export function watchFieldOfBar(field: Element, { style }: HTMLElement, onCaretMove: () => void): () => void {
  const observer = new (windowOf(field).IntersectionObserver)((entries) => {
    style.setProperty('--_visibility', entries.at(-1)!.isIntersecting ? 'visible' : 'hidden');
  });
  style.removeProperty('--_visibility');
  observer.observe(field);
  return undoAll([listen(field, 'input keyup click', onCaretMove), () => observer.disconnect()]);
}
