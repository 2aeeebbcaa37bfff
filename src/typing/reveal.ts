// Scrolls to a field's caret.
import { LONG_TEXT, caretInControl, caretInEditor, caretOffsetIn } from './caret-box.js';
import { overflows, styleOf } from './drawn-tree.js';
import { isInFirefox, isWebKit } from './engines.js';
import { type TextControl, isTextControl } from '../dom/field.js';
import type { Move } from './move.js';
import { type Alignment, inViewport, isInView, scrollInto, scrollIntoView } from './scroll.js';

/** Scrolls a control's own text, and returns where its caret is in the viewport. */
function revealInControl(
  field: TextControl,
  offset: number,
  isAtLineEnd: boolean,
  alignment: Alignment,
): DOMRect | undefined {
  const { clientWidth, clientHeight, scrollWidth } = field;
  const style = styleOf(field);
  const left = parseFloat(style.paddingLeft);
  const top = parseFloat(style.paddingTop);
  // Firefox leaves the padding out of an input's `clientWidth`.
  const borders = parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth);
  const paddedWidth = field.type === 'textarea' ? clientWidth : field.offsetWidth - borders;
  const width = paddedWidth - left - parseFloat(style.paddingRight);
  const caret = caretInControl(field, offset, width, isAtLineEnd);
  if (!caret) return undefined;

  const { box, textWidth } = caret;
  box.x += left - field.scrollLeft;
  let visible = new DOMRect(0, 0, clientWidth, clientHeight);
  if (field.type === 'textarea') {
    box.y += top - field.scrollTop;
  } else {
    box.y = (clientHeight - box.height) / 2;
    // An input's text scrolls inside its padding, and stops short of a spin or clear button.
    const room = Math.min(width, textWidth - (scrollWidth - clientWidth));
    visible = new DOMRect(style.direction === 'rtl' ? left + width - room : left, box.y, room, box.height);
  }
  scrollInto({ scroller: field, visible, scale: 1 }, box, alignment);
  return inViewport(box, field);
}

/** Brings the caret into view after an edit, or else a move, by scrolling the field and all around it. */
export function revealCaret(field: HTMLElement, move?: Move, knownOffset?: number): void {
  // A listener may have removed the field or moved the focus, and jsdom draws nothing.
  if ((field.getRootNode() as Document).activeElement !== field || !field.getClientRects().length) return;
  const isAtLineEnd = move?.unit === 'lineboundary' && move.direction !== 'backward';
  // After an edit, WebKit centres a caret that was out of view.
  const alignment = !move && isWebKit() ? 'center' : 'nearest';
  if (!isTextControl(field)) {
    const caret = caretInEditor(field, isAtLineEnd);
    if (caret) scrollIntoView(caret.box, caret.parent, alignment);
    return;
  }
  // Firefox scrolls a control's own text by the next frame. In a long text, that is worth waiting for.
  const scrollsItself = !!move && isInFirefox(field) && field.value.length > LONG_TEXT;
  if ((scrollsItself || !overflows(field)) && isInView(field)) return;
  const offset = knownOffset ?? caretOffsetIn(field);
  const box = offset === undefined ? undefined : revealInControl(field, offset, isAtLineEnd, alignment);
  scrollIntoView(box ?? field.getBoundingClientRect(), field, alignment);
}
