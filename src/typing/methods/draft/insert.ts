// Puts finished text into the field that it was typed for, wherever the focus is by then.
import { type TextControl, isTextControl } from '../../../dom/field.js';
import { hasFocus, withFocus, wouldLoseMove } from '../../borrow-focus.js';
import { caretIn, select } from '../../selection.js';
import type { TypingTools } from './tools.js';

/** Browsers undo a run of typing as one step, which setting the selection ends. */
function endUndoStep(field: HTMLElement): void {
  const { selectionStart, selectionEnd } = field as Partial<TextControl>;
  const caret = caretIn(field);
  if (caret) select(field, caret);
  else if (selectionStart != null) (field as TextControl).setSelectionRange(selectionStart, selectionEnd!);
}

/** For a field that can't be given the focus, as in a dialog that has just closed. Undo will not know of this edit. */
function insertUnfocused(field: HTMLElement, text: string, caret?: Range): void {
  if (isTextControl(field)) {
    const { value, maxLength } = field;
    const start = field.selectionStart ?? value.length;
    const end = field.selectionEnd ?? value.length;
    const room = maxLength < 0 ? text.length : Math.max(maxLength - value.length + end - start, 0);
    field.setRangeText(text.slice(0, room), start, end, 'end');
  } else {
    caret?.deleteContents();
    caret?.insertNode(new Text(text));
  }
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText', data: text }));
  if (isTextControl(field)) field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Call it while the field has the focus. It returns what inserts there, each time after the text before. */
export function inserterFor(field: HTMLElement, tools: TypingTools): (text: string) => void {
  let caret = caretIn(field);

  function insert(text: string): void {
    endUndoStep(field);
    tools.insertText(field, text);
    if (hasFocus(field)) endUndoStep(field);
    caret = caretIn(field);
  }

  return (text) => {
    if (!tools.isWritable(field)) return;
    const borrowFocus = (): void =>
      withFocus(field, caret, () => (hasFocus(field) ? insert(text) : insertUnfocused(field, text, caret)));
    if (hasFocus(field)) insert(text);
    else if (!wouldLoseMove(field)) borrowFocus();
    else if (isTextControl(field)) insertUnfocused(field, text);
    else queueMicrotask(borrowFocus);
  };
}
