// Reads and replaces what has just been typed.
import { type TextControl, isTextControl } from '../dom/field.js';
import { hasSelection, moveCaret, selectedRange } from './caret.js';
import { type Perform, announce, edit, isWritable, noteSelection } from './edit.js';
import { editContextOf } from './edit-context.js';
import { editInContext } from './edit-in-context.js';
import { selectionOf } from './selection.js';

/** The text up to the caret or the selection. Email and number fields hide their caret, and give all their text. */
export function textBeforeCaret(field: HTMLElement): string {
  const context = editContextOf(field);
  if (context) return context.text.slice(0, Math.min(context.selectionStart, context.selectionEnd));
  if (isTextControl(field)) return field.value.slice(0, field.selectionStart ?? undefined);
  const caret = selectedRange(field);
  const range = field.ownerDocument.createRange();
  range.setStart(field, 0);
  if (caret) range.setEnd(caret.startContainer, caret.startOffset);
  // Editors prop up an empty spot with these, and take them out once it has text.
  return range.toString().replace(/[\ufeff\u200b]/g, '');
}

/** Selects so many UTF-16 units before the caret. They may begin inside a cluster, where no arrow key stops. */
function selectBeforeCaret(field: HTMLElement, length: number): void {
  const { selectionStart } = field as Partial<TextControl>;
  if (selectionStart != null) {
    (field as TextControl).setSelectionRange(Math.max(selectionStart - length, 0), selectionStart, 'backward');
    return;
  }
  const selection = selectionOf(field);
  const caret = isTextControl(field) ? undefined : selectedRange(field);
  if (caret?.startContainer.nodeType === Node.TEXT_NODE && caret.startOffset >= length) {
    const { startContainer: text, startOffset: offset } = caret;
    selection.setBaseAndExtent(text, offset, text, offset - length);
    return;
  }
  for (let steps = 0; steps < length && String(selection).length < length; steps++) {
    moveCaret(field, { direction: 'backward', unit: 'character', extend: true });
  }
}

/** Leaves the caret after what `selectBeforeCaret` has selected. */
export function unselect(field: HTMLElement): void {
  const { selectionEnd } = field as Partial<TextControl>;
  if (selectionEnd == null) moveCaret(field, { direction: 'forward', unit: 'character' });
  else (field as TextControl).setSelectionRange(selectionEnd, selectionEnd);
}

/** Selects so many UTF-16 units before the caret for an edit. If that is refused, the caret is put back. */
export function editSelected(field: HTMLElement, length: number, makeEdit: () => void): void {
  selectBeforeCaret(field, length);
  noteSelection(field);
  makeEdit();
  const wasRefused = hasSelection(field);
  if (wasRefused) unselect(field);
}

/** Puts a text, or none, in place of so many UTF-16 units before the caret, in one edit. */
export function replaceBeforeCaret(field: HTMLElement, perform: Perform, length: number, text: string): void {
  if (!isWritable(field) || (!length && !text)) return;
  const inputType = text ? 'insertText' : 'deleteContentBackward';
  const data = text || undefined;
  if (!length) return edit(field, perform, inputType, data);
  if (editContextOf(field)) {
    const isAllowed = announce(field, inputType, data);
    if (isAllowed) editInContext(field, inputType, data, length);
    return;
  }
  // Masks and rich editors read what is replaced from the selection, so it comes before `beforeinput`.
  editSelected(field, length, () => edit(field, perform, inputType, data));
}
