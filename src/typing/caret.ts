import { type TextControl, isTextControl } from './field.js';
import { windowOf } from './key-event.js';
import { moveInText } from './text-caret.js';

export type Unit = 'character' | 'word' | 'line' | 'lineboundary' | 'documentboundary';

/** A caret movement, in the words of `Selection.modify`. */
export interface Move {
  direction: 'backward' | 'forward' | 'left' | 'right';
  unit: Unit;
  extend?: boolean;
}

/** Chromium keeps a shadow root's selection apart from the document's. */
export const selectionOf = (field: Element): Selection =>
  (field.getRootNode() as Partial<Document>).getSelection?.() ?? field.ownerDocument.getSelection()!;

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

export function moveCaret(field: HTMLElement, move: Move): void {
  const { direction, unit, extend } = move;
  const view = windowOf(field);
  const selection = selectionOf(field);
  const modify = (): void => selection.modify?.(extend ? 'extend' : 'move', direction, unit);
  if (!('mozInnerScreenX' in view) && 'modify' in selection) return modify();

  // Firefox's `modify` skips text controls, has no document boundary, and moves on from a selection's end.
  const forward = ['forward', view.getComputedStyle(field).direction === 'rtl' ? 'left' : 'right'].includes(direction);
  if (isTextControl(field)) moveInText(field, move, forward);
  else if (unit === 'documentboundary')
    selection[extend ? 'extend' : 'collapse'](field, forward ? field.childNodes.length : 0);
  else if (unit === 'character' && !extend && !selection.isCollapsed)
    selection[forward ? 'collapseToEnd' : 'collapseToStart']();
  else modify();
}

export function hasSelection(field: HTMLElement): boolean {
  const { selectionStart, selectionEnd } = field as Partial<TextControl>;
  return selectionStart == null ? !!String(selectionOf(field)) : selectionStart !== selectionEnd;
}

/** The text up to the caret or the selection. Email and number fields hide their caret, and give all their text. */
export function textBeforeCaret(field: HTMLElement): string {
  if (isTextControl(field)) return field.value.slice(0, field.selectionStart ?? undefined);
  const caret = selectedRange(field);
  const range = field.ownerDocument.createRange();
  range.setStart(field, 0);
  if (caret) range.setEnd(caret.startContainer, caret.startOffset);
  // Editors prop up an empty spot with these, and take them out once it has text.
  return range.toString().replace(/[\ufeff\u200b]/g, '');
}
