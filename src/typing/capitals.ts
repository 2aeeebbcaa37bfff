// Where `autocapitalize` asks for a capital.
import { isEditor } from '../dom/field.js';
import { ancestorsOf } from '../dom/tree.js';
import { textBeforeCaret } from './before-caret.js';
import { selectedRange } from './caret.js';
import { styleOf } from './drawn-tree.js';
import { editContextOf } from './edit-context.js';

/** No rule looks farther back than this many UTF-16 units. */
const REACH = 40;
/** Brackets, quotation marks and Spanish's ¿ and ¡ come before the capital. French has a space after its «. */
const OPENING_SIGNS = /(?:«\s|[\p{Ps}\p{Pi}"'¿¡„])+$/u;
const LINE_START = /(^|\n)\s*$/;
const SENTENCE_END = /[.!?…։][\p{Pe}\p{Pf}\p{Pi}"']*\s+$/u;
/** Such as "e.g." and "z.B." */
const ABBREVIATION = /(^|\s)(\p{L}\.){2,}\s+$/u;

export function asksForCapital(mode: string, before: string): boolean {
  const text = before.replace(OPENING_SIGNS, '');
  if (mode === 'words') return /(^|\s)$/.test(text);
  if (mode === 'sentences') return LINE_START.test(text) || (SENTENCE_END.test(text) && !ABBREVIATION.test(text));
  return mode === 'characters';
}

/** An editor's paragraphs and `<br>`s are no part of its text. */
function lineBeforeCaret(editor: HTMLElement): string {
  const caret = selectedRange(editor);
  if (!caret || !editor.contains(caret.startContainer)) return editor.textContent;
  const isBlock = (element: Element): boolean => element === editor || !styleOf(element).display.startsWith('inline');
  const block = ancestorsOf(caret.startContainer).find(isBlock)!;
  const range = editor.ownerDocument.createRange();
  range.setStart(block, 0);
  range.setEnd(caret.startContainer, caret.startOffset);
  const lastBreak = [...block.querySelectorAll('br')].findLast((lineBreak) => range.intersectsNode(lineBreak));
  if (lastBreak) range.setStartAfter(lastBreak);
  return range.toString().replace(/[\ufeff\u200b]/g, '');
}

/** As much of the text before the caret as `asksForCapital` needs. */
export function tailOf(field: HTMLElement): string {
  const hasBlocks = isEditor(field) && !editContextOf(field);
  return (hasBlocks ? lineBeforeCaret(field) : textBeforeCaret(field)).slice(-REACH);
}
