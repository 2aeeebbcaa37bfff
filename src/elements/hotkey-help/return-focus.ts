import { isTextControl } from '../../dom/field.js';
import { focusFor } from '../../dom/windows.js';

/**
 * Call it before a dialog opens. It returns the function that brings the focus and the selection back. A dialog gives
 * the focus back by itself, but not the selection, which a command such as Bold acts on.
 */
export function rememberFocus(help: Element): () => void {
  const focused = focusFor(help);
  // Chromium keeps a selection inside a shadow root from the document.
  const root = focused.getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? focused.ownerDocument.getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  // In Chromium, a field that gets the focus back from a dialog has lost its caret, and takes no typing.
  if (isTextControl(focused)) focused.blur();
  return () => {
    // When nothing had the focus, the closed dialog keeps it until the next frame.
    if (focused === document.body) focusFor(help).blur();
    else focused.focus({ preventScroll: true });
    if (isTextControl(focused) || !anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The page has shortened that text meanwhile.
    }
  };
}
