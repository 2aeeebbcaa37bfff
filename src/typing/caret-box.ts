// Where a field's caret is drawn.
import { selectedRange } from './caret.js';
import { styleOf } from './drawn-tree.js';
import { isInFirefox } from './engines.js';
import { topOfParagraph } from './paragraph-top.js';
import { selectionOf } from './selection.js';
import { lineEndIn, lineStartIn } from './text-caret.js';
import type { TextControl } from '../dom/field.js';
import { isElement } from '../dom/tree.js';

/** The styles that decide where a control's characters fall. */
const TEXT_STYLES =
  /^(font-|text-(align|indent|transform|rendering|wrap)|white-space|(letter|word)-spacing|line-(height|break)|word-break|overflow-wrap|tab-size|hyphens|direction|unicode-bidi|zoom|-webkit-text-security)/;

const CARET_WIDTH = 1;

/** In UTF-16 units. Less text than this is laid out in about a millisecond. */
export const LONG_TEXT = 5000;

const elementAt = (node: Node): Element => (isElement(node) ? node : node.parentElement!);

/** Which end of its paragraph a place in a text is at, if either. */
function paragraphEndAt(
  { nodeValue: text, previousSibling, nextSibling }: Node,
  offset: number,
): 'start' | 'end' | undefined {
  const isBreak = (sibling: Node | null): boolean => !sibling || sibling.nodeName === 'BR';
  if (!text) return undefined;
  if (offset === 0 ? isBreak(previousSibling) : text[offset - 1] === '\n') return 'start';
  return (offset === text.length ? isBreak(nextSibling) : text[offset] === '\n') ? 'end' : undefined;
}

/** Where a line wraps, one offset has two places, and `isAtLineEnd` takes the upper. */
function boxAt(node: Node, offset: number, isAtLineEnd: boolean): DOMRect | undefined {
  const range = node.ownerDocument!.createRange();
  const boxesOf = (start: number, end: number): DOMRect[] => {
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()];
  };
  const length = node.nodeValue?.length ?? node.childNodes.length;
  const before = offset > 0 ? boxesOf(offset - 1, offset).at(-1) : undefined;
  const following = offset < length ? boxesOf(offset, offset + 1) : [];
  const after = following.length === 1 ? following[0] : following.find(({ width }) => width);
  const staysOnLineBefore = isAtLineEnd && node.nodeValue?.[offset - 1] !== '\n';
  const line = staysOnLineBefore ? (before ?? after) : (after ?? before);
  if (!line) return undefined;
  const isOnLine = ({ top, bottom }: DOMRect): boolean =>
    top < line.bottom && Math.abs(bottom - line.bottom) < line.height / 2;
  const isRightToLeft = styleOf(elementAt(node)).direction === 'rtl';

  // At either end of a paragraph the caret is at that end of its line, even past text that runs the other way.
  const end = paragraphEndAt(node, offset);
  if (end) {
    const edges = [line, ...boxesOf(0, length).filter(isOnLine)].flatMap(({ left, right }) => [left, right]);
    const isLeftmost = (end === 'start') !== isRightToLeft;
    return new DOMRect(isLeftmost ? Math.min(...edges) : Math.max(...edges), line.y, CARET_WIDTH, line.height);
  }
  // A collapsed range has no box on an empty line or between elements, and at a wrap it may have the other line's.
  const exact = boxesOf(offset, offset).find(isOnLine);
  if (exact) return new DOMRect(exact.x, exact.y, CARET_WIDTH, exact.height);
  const isOnLeft = (line === after) !== isRightToLeft;
  return new DOMRect(isOnLeft ? line.left : line.right, line.y, CARET_WIDTH, line.height);
}

/** The moving end of an editor's selection in the viewport, and the element that it is in. */
export function caretInEditor(field: Element, isAtLineEnd: boolean): { box: DOMRect; parent: Element } | undefined {
  const range = selectedRange(field);
  if (!range || !field.contains(range.startContainer)) return undefined;
  const { focusNode, focusOffset, direction } = selectionOf(field);
  const isBackward =
    direction === 'backward' || (focusNode === range.startContainer && focusOffset === range.startOffset);
  const node = isBackward ? range.startContainer : range.endContainer;
  const box = boxAt(node, isBackward ? range.startOffset : range.endOffset, isAtLineEnd);
  return box && { box, parent: elementAt(node) };
}

/** Email and number fields don't tell where their caret is, but it shows in what a move selects. */
function findHiddenCaret(field: TextControl): number | undefined {
  const selection = selectionOf(field);
  const selected = String(selection);
  if (!selected) {
    selection.modify('extend', 'backward', 'lineboundary');
    const { length } = String(selection);
    if (length) selection.modify('move', 'forward', 'character');
    return Math.min(length, field.value.length);
  }
  selection.modify('extend', 'backward', 'character');
  const growth = String(selection).length - selected.length;
  if (growth) selection.modify('extend', 'forward', 'character');
  const start = field.value.indexOf(selected);
  if (start < 0) return undefined;
  return growth < 0 ? start + selected.length : start;
}

export function caretOffsetIn(field: TextControl): number | undefined {
  const { selectionStart, selectionEnd, selectionDirection } = field;
  if (selectionStart !== null) return selectionDirection === 'backward' ? selectionStart : selectionEnd!;
  // Firefox's `modify` skips text controls.
  return isInFirefox(field) ? undefined : findHiddenCaret(field);
}

const copies = new WeakMap<Element, HTMLElement>();

/**
 * An unseen element to lay a control's text out in, where the page can't read it. It stays until the control is left,
 * because in Chromium the removal of any node ends the run of typing that one undo takes back.
 */
function copyFor(field: TextControl): HTMLElement {
  const known = copies.get(field);
  if (known?.isConnected) return known;
  const page = field.ownerDocument;
  const copy = page.createElement('div');
  copy.append('');
  const host = page.createElement('div');
  host.style.setProperty('display', 'contents', 'important');
  host.attachShadow({ mode: 'closed' }).append(copy);
  page.documentElement.append(host);
  field.addEventListener('blur', () => host.remove(), { once: true });
  copies.set(field, copy);
  return copy;
}

/** A control's caret, from the corner of its unscrolled text, and that text's width. No browser tells them. */
export function caretInControl(
  field: TextControl,
  offset: number,
  width: number,
  isAtLineEnd: boolean,
): { box: DOMRect; textWidth: number } | undefined {
  const { value, type } = field;
  const text = type === 'password' ? '•'.repeat(value.length) : value;
  const copy = copyFor(field);
  const copiedText = copy.firstChild as Text;
  const style = styleOf(field);
  copy.style.cssText = `all: initial; position: fixed; top: 0; left: 0; visibility: hidden; width: ${width}px`;
  for (const name of style) if (TEXT_STYLES.test(name)) copy.style.setProperty(name, style.getPropertyValue(name));
  if (type !== 'textarea') copy.style.whiteSpace = 'pre';

  function heightOf(paragraphs: string): number {
    copiedText.data = paragraphs;
    const box = copy.getBoundingClientRect();
    return box.height / (box.width / width || 1);
  }

  // Of a long text, only the caret's paragraph is laid out. A font that arrives late shows in the height.
  const start = offset > LONG_TEXT ? lineStartIn(text, offset) : 0;
  const top = start && topOfParagraph(field, text.slice(0, start), copy.style.cssText + field.scrollHeight, heightOf);
  // WebKit gives an empty line no box.
  copiedText.data = text.slice(start, lineEndIn(text, offset)).replace(/(^|\n)$/, '$1\u00a0');
  const caret = boxAt(copiedText, offset - start, isAtLineEnd);
  const corner = copy.getBoundingClientRect();
  const textWidth = copy.scrollWidth;
  copiedText.data = '';

  if (!caret) return undefined;
  const zoom = corner.width / width || 1;
  const y = top + (caret.y - corner.y) / zoom;
  const box = new DOMRect((caret.x - corner.x) / zoom, y, CARET_WIDTH, caret.height / zoom);
  return { box, textWidth };
}
