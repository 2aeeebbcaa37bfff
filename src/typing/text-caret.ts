// Moves the caret of an input or a textarea by hand, where the browser won't.
import { type TextControl, unheard } from '../dom/field.js';
import { type Move, onlyCollapses } from './move.js';
import { segmentsOf } from './segments.js';

/** In UTF-16 units. A multiple of four, so that a row of flags is not cut in the middle of one. */
const FIRST_REACH = 128;

/** The next end of a character or a word. Only the text nearby is split up, and more of it if none is found there. */
function stopAfter(text: string, from: number, granularity: 'grapheme' | 'word', forward: boolean): number {
  for (let reach = FIRST_REACH; ; reach *= 4) {
    const start = Math.max(from - reach, 0);
    const end = Math.min(from + reach, text.length);
    const segments = segmentsOf(text.slice(start, end), granularity);
    const stops = segments.map(({ index, segment }) => start + index + (forward ? segment.length : 0));
    const next = forward ? stops.find((stop) => stop > from) : stops.findLast((stop) => stop < from);
    if (forward && end === text.length) return next ?? end;
    if (!forward && start === 0) return next ?? start;
    // A stop near the cut may be there only because of it.
    if (next !== undefined && Math.abs(next - from) <= reach / 2) return next;
  }
}

export const lineStartIn = (text: string, at: number): number => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0);

export function lineEndIn(text: string, at: number): number {
  const lineBreak = text.indexOf('\n', at);
  return lineBreak < 0 ? text.length : lineBreak;
}

export function positionAfter(text: string, from: number, unit: Move['unit'], forward: boolean): number {
  const lineStart = (at: number): number => lineStartIn(text, at);
  const lineEnd = (at: number): number => lineEndIn(text, at);
  const edge = forward ? text.length : 0;
  if (unit === 'documentboundary') return edge;
  if (unit === 'character') return stopAfter(text, from, 'grapheme', forward);
  if (unit === 'word') return stopAfter(text, from, unit, forward);
  const boundary = forward ? lineEnd(from) : lineStart(from);
  if (unit === 'lineboundary' || boundary === edge) return boundary;
  const start = forward ? boundary + 1 : lineStart(boundary - 1);
  return Math.min(start + from - lineStart(from), lineEnd(start));
}

/** Email and number fields don't tell where their caret is, so this types a marker there and takes it out again. */
export function findHiddenSelection(field: TextControl): [start: number, end: number] {
  const { value, ownerDocument: page } = field;
  const selected = String(page.getSelection());
  const marker = [...'1234567890~'].find((character) => !value.includes(character));
  let start = value.lastIndexOf(selected);
  if (!selected && marker && page.execCommand) {
    unheard(field, ['input'], () => {
      page.execCommand('insertText', false, marker);
      if (field.value === value) return;
      start = field.value.indexOf(marker);
      page.execCommand('delete');
    });
  }
  return start < 0 ? [value.length, value.length] : [start, start + selected.length];
}

/** Returns where the caret is now. */
export function moveInText(field: TextControl, move: Move, forward: boolean): number | undefined {
  const { unit, extend } = move;
  const { value, type, selectionStart, selectionEnd, selectionDirection } = field;
  const isHidden = selectionStart === null;
  // A half-typed number such as `-` would not survive the change of type below.
  if (isHidden && !value) return undefined;
  const [start, end] = isHidden ? findHiddenSelection(field) : [selectionStart, selectionEnd!];
  const isBackward = isHidden ? !forward : selectionDirection === 'backward';
  const [anchor, focus] = isBackward ? [end, start] : [start, end];

  const edge = forward ? end : start;
  const to = start < end && onlyCollapses(move) ? edge : positionAfter(value, focus, unit, forward);
  const from = extend ? anchor : to;
  if (isHidden) field.setAttribute('type', 'text');
  field.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward');
  if (isHidden) field.setAttribute('type', type);
  return to;
}
