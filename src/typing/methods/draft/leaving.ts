// The ways in which a visitor moves on from a pending text.
import { type TextControl, focusIn } from '../../../dom/field.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { isWithin } from '../../../dom/tree.js';
import type { Draft } from './draft.js';
import type { TypingTools } from './tools.js';

const MODIFIER_OR_LOCK = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock)$/;

/** A real Escape drops pending letters before it closes anything, with or without `remap`. */
export function takeEscape(draft: Draft, event: KeyboardEvent): boolean {
  const isTaken = event.key === 'Escape' && draft.take({ code: 'Escape', key: 'Escape' });
  if (!isTaken) return false;
  event.preventDefault();
  event.stopImmediatePropagation();
  return true;
}

/**
 * Finishes a draft when its field is left or its form is submitted. That is done at the first sign, while the field
 * still has the focus, so that the page's own listeners find the text there. Returns the undo.
 */
export function finishOnLeaving(draft: Draft, field: HTMLElement, board: Element, tools: TypingTools): () => void {
  const isOnBoard = (event: Event): boolean => event.composedPath().includes(board);

  function onPress(event: Event): void {
    if (!isOnBoard(event)) draft.finish();
  }

  /** Those that `remap` has taken never get here. */
  function onKeydown(event: KeyboardEvent): void {
    if (tools.isOwnEvent(event) || isOnBoard(event) || MODIFIER_OR_LOCK.test(event.key)) return;
    const isTaken = takeEscape(draft, event);
    if (!isTaken) draft.finish();
  }

  function onSubmit(event: Event): void {
    const form = event.target as Element;
    if ((field as TextControl).form === form || isWithin(field, form)) draft.finish();
  }

  function onBlur({ target, relatedTarget }: FocusEvent): void {
    if (target === field && relatedTarget !== board) draft.finish();
  }

  /** A keyboard user is on the caps between keys, and leaves from there. */
  function checkFocus(): void {
    const focus = focusIn(document);
    if (draft.field === field && focus !== field && !isWithin(focus, board)) draft.finish();
  }

  // Keys that have waited for a download may be for a field that has been left since.
  queueMicrotask(checkFocus);
  const views = new Set([window, field.ownerDocument.defaultView ?? window]);
  // `submit` does not leave a shadow tree.
  const roots = new Set([...views, field.getRootNode(), board.getRootNode()]);
  return undoAll([
    listen(field, 'blur', onBlur, true),
    listen(board, 'focusout', () => setTimeout(checkFocus)),
    ...[...views].map((view) => listen(view, 'mousedown click', onPress, true)),
    ...[...views].map((view) => listen(view, 'keydown', onKeydown, true)),
    ...[...roots].map((root) => listen(root, 'submit', onSubmit, true)),
  ]);
}
