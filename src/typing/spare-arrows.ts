// Which arrows a field has no use for, so that they may lead out of it.
import type { TextControl } from '../dom/field.js';
import { matches } from '../dom/unshadowed.js';
import { hasSelection, moveCaret } from './caret.js';
import { styleOf } from './drawn-tree.js';
import { editContextOf } from './edit-context.js';
import { isInFirefox } from './engines.js';
import { findHiddenSelection } from './text-caret.js';

const OFFERS_CHOICES = '[list],[role=combobox],[role=spinbutton],[aria-autocomplete]';

/** Firefox has no other way to the caret of a number field. */
function knownCaretOf(field: HTMLElement): number | null | undefined {
  const { selectionStart } = editContextOf(field) ?? (field as Partial<TextControl>);
  const isHidden = selectionStart === null && isInFirefox(field);
  return isHidden ? findHiddenSelection(field as TextControl)[0] : selectionStart;
}

function isCaretAt(field: HTMLElement, direction: 'forward' | 'backward'): boolean {
  if (hasSelection(field)) return false;
  const caret = knownCaretOf(field);
  const text = editContextOf(field)?.text ?? (field as Partial<TextControl>).value;
  if (caret != null) return caret === (direction === 'forward' ? text!.length : 0);

  // Editors and number fields tell only by whether there is more to select.
  moveCaret(field, { direction, unit: 'character', extend: true });
  const hasMoved = hasSelection(field) || (field.isContentEditable && !field.ownerDocument.getSelection()!.isCollapsed);
  const back = direction === 'forward' ? 'backward' : 'forward';
  if (hasMoved) moveCaret(field, { direction: back, unit: 'character', extend: true });
  return !hasMoved;
}

/** Up and Down step a number, or go through a list of suggestions. */
const usesUpAndDown = (field: HTMLElement): boolean =>
  matches(field, OFFERS_CHOICES) || (matches(field, 'input[type=number]') && !!(field as TextControl).value);

/** Up and Down are spare where no line is left. In a field that uses them, the arrow that points past its end is. */
export function isSpareArrow(field: HTMLElement, key: string): boolean {
  const onward = styleOf(field).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  if (usesUpAndDown(field)) return key === onward && isCaretAt(field, 'forward');
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return false;
  return field.localName === 'input' || isCaretAt(field, key === 'ArrowDown' ? 'forward' : 'backward');
}
