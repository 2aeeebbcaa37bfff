// How an edit is committed.
import { isField, isTextControl } from './field.js';
import { ancestorsOf } from './tree.js';
import { focusFor } from './windows.js';

/** Returns what puts a field's selection back, or nothing if it can't be read. */
function saveSelection(field: HTMLElement): (() => void) | undefined {
  if (isTextControl(field)) {
    const { selectionStart, selectionEnd, selectionDirection } = field;
    return () => {
      // Number and email fields tell of no selection, and keep theirs.
      if (selectionStart === null) return;
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    };
  }
  // Chromium has a selection for each shadow root.
  const root = field.getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? field.ownerDocument.getSelection();
  if (!selection || !field.contains(selection.anchorNode)) return undefined;
  const { anchorNode, focusNode, anchorOffset, focusOffset } = selection;
  const text = field.textContent;
  return () => {
    const isIntact = field.textContent === text && field.contains(anchorNode) && field.contains(focusNode);
    if (isIntact) selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
  };
}

/** A button keeps the focus where it is by preventing `mousedown`. Short of sending one, only its handler tells. */
const keepsFocusAway = (button: Element): boolean =>
  ancestorsOf(button).some((around) => /preventDefault|return false/.test(String((around as HTMLElement).onmousedown)));

/** The selection of a number field can't be put back, so a page that selects all on focus is kept from doing so. */
function focusUnselected(field: HTMLElement & { select?: unknown }): void {
  field.select = () => undefined;
  field.focus({ preventScroll: true });
  delete field.select;
}

/**
 * Leaves the focused field and comes back, so that the page hears `change` and `blur` as it would before a real click
 * on the button. Escape is for cancelling, and commits nothing. Returns whether a field was committed.
 */
export function commitBeforeClick(button: Element, { key }: KeyboardEvent): boolean {
  const field = focusFor(button);
  if (key === 'Escape' || !isField(field) || keepsFocusAway(button)) return false;
  const restoreSelection = saveSelection(field);
  if (!restoreSelection) return false;
  field.blur();
  const { activeElement, body } = field.ownerDocument;
  // A listener may have sent the focus elsewhere.
  if (activeElement === body) {
    focusUnselected(field);
    restoreSelection();
  }
  return true;
}
