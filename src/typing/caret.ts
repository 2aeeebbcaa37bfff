import { type TextControl, isTextControl } from '../dom/field.js';
import { selectionOf } from './selection.js';
import { styleOf } from './drawn-tree.js';
import { editContextOf } from './edit-context.js';
import { isInFirefox } from './engines.js';
import { type Move, onlyCollapses } from './move.js';
import { moveInText } from './text-caret.js';

/** What is selected in an editable element. */
export function selectedRange(field: Element): StaticRange | undefined {
  const selection = selectionOf(field);
  if (!selection.rangeCount) return undefined;
  const range = selection.getRangeAt(0);
  // WebKit shows a selection inside a shadow root only to those who name the root.
  if (field.contains(range.startContainer)) return new StaticRange(range);
  const root = field.getRootNode() as ShadowRoot;
  return root.host && selection.getComposedRanges?.({ shadowRoots: [root] })[0];
}

/** Firefox's `modify` skips text controls, has no document boundary, and moves on from a selection's end. */
const needsHelp = (field: Element): boolean => isInFirefox(field) || !selectionOf(field).modify;

const movesByHand = (field: Element): field is TextControl => isTextControl(field) && needsHelp(field);

function isForward(field: Element, { direction }: Move): boolean {
  const onward = styleOf(field).direction === 'rtl' ? 'left' : 'right';
  return direction === 'forward' || direction === onward;
}

/** Returns the caret's offset if it was put there by hand, since an email or number field won't tell it later. */
export function moveCaret(field: HTMLElement, move: Move): number | undefined {
  const { direction, unit, extend } = move;
  const forward = isForward(field, move);
  if (movesByHand(field)) return moveInText(field, move, forward);

  const selection = selectionOf(field);
  if (needsHelp(field) && unit === 'documentboundary') {
    const offset = forward ? field.childNodes.length : 0;
    if (extend) selection.extend(field, offset);
    else selection.collapse(field, offset);
  } else if (needsHelp(field) && onlyCollapses(move) && !selection.isCollapsed) {
    if (forward) selection.collapseToEnd();
    else selection.collapseToStart();
  } else {
    selection.modify?.(extend ? 'extend' : 'move', direction, unit);
  }
  return undefined;
}

export function hasSelection(field: HTMLElement): boolean {
  const { selectionStart, selectionEnd } = editContextOf(field) ?? (field as Partial<TextControl>);
  return selectionStart == null ? !!String(selectionOf(field)) : selectionStart !== selectionEnd;
}
