// The ways in which a visitor moves on from a pending text.
import { listen, undoAll } from '../../../dom/listen.js';
import { isWithin } from '../../../dom/tree.js';
import { focusFor } from '../../../dom/windows.js';
import { watchLeaving } from '../../leaving.js';
import type { Draft } from './draft.js';
import type { TypingTools } from './tools.js';

/** A real Escape drops pending letters before it closes anything, with or without `remap`. */
export function takeEscape(draft: Draft, event: Event & Partial<KeyboardEvent>): boolean {
  if (event.key !== 'Escape') return false;
  const isTaken = draft.take({ code: 'Escape', key: 'Escape' });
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
  function onSign(event: Event): void {
    if (tools.isOwnEvent(event)) return;
    const isTaken = takeEscape(draft, event);
    if (!isTaken) draft.finish();
  }

  function onBlur({ target, relatedTarget }: FocusEvent): void {
    if (target === field && relatedTarget !== board) draft.finish();
  }

  /** A keyboard user is on the caps between keys, and leaves from there. */
  function checkFocus(): void {
    const focus = focusFor(field);
    if (draft.field === field && focus !== field && !isWithin(focus, board)) draft.finish();
  }

  // Keys that have waited for a download may be for a field that has been left since.
  queueMicrotask(checkFocus);
  return undoAll([
    listen(field, 'blur', onBlur, true),
    listen(board, 'focusout', () => setTimeout(checkFocus)),
    watchLeaving(field, board, onSign),
  ]);
}
