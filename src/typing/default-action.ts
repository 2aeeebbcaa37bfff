// What a browser does with a key that no listener has cancelled. It does none of it for a script's events.
import type { Platform } from '../keys/platform.js';
import { usCharacters } from '../keys/us-layout.js';
import { hasSelection, moveCaret } from './caret.js';
import { workControl, worksControl } from './control-keys.js';
import { type Perform, edit, updateEditor } from './edit.js';
import { isField, isTextControl } from '../dom/field.js';
import { windowOf } from '../dom/windows.js';
import { type TypedKey, isChord } from './key-event.js';
import { ERASING_KEYS } from './key-kinds.js';
import { type Move, deletionOf } from './move.js';
import { keepCaretInView } from './caret-in-view.js';
import { submitFrom } from './submit.js';
import { tabFrom } from './tab.js';
import { matches } from '../dom/unshadowed.js';

const BUTTONS = 'button,summary,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file])';

const BACKWARD_KEYS = ['ArrowUp', 'Home', 'Backspace'];

/** Whose habits to follow, and how an edit is made there. */
export interface System {
  platform: () => Platform;
  perform: Perform;
  /** The keys are caps, which follow `enterkeyhint` as a phone's do. */
  isOnScreen?: boolean;
}

function unitAcross({ ctrl, alt, meta }: TypedKey, platform: Platform): Move['unit'] {
  const isByWord = platform === 'mac' ? alt : ctrl;
  if (isByWord) return 'word';
  return meta ? 'lineboundary' : 'character';
}

function moveFor(typed: TypedKey, platform: Platform): Move | undefined {
  const { key, ctrl, meta, shift: extend } = typed;
  const across = unitAcross(typed, platform);
  const direction = BACKWARD_KEYS.includes(key) ? 'backward' : 'forward';
  if (key === 'ArrowLeft') return { direction: 'left', unit: across, extend };
  if (key === 'ArrowRight') return { direction: 'right', unit: across, extend };
  if (key.startsWith('Arrow')) return { direction, unit: meta ? 'documentboundary' : 'line', extend };
  if (key === 'Home' || key === 'End') return { direction, unit: ctrl ? 'documentboundary' : 'lineboundary', extend };
  return ERASING_KEYS.includes(key) ? { direction, unit: across, extend: true } : undefined;
}

function erase(field: HTMLElement, move: Move, perform: Perform): void {
  edit(field, perform, deletionOf(hasSelection(field) ? { ...move, unit: 'character' } : move));
}

function cut(field: HTMLElement): void {
  field.ownerDocument.execCommand?.('cut');
  keepCaretInView(field);
}

/** Rich editors paste from this event, and cancel it. Returns false if one has. */
function sendPaste(field: HTMLElement, text: string): boolean {
  const { ClipboardEvent, DataTransfer } = windowOf(field);
  // jsdom has neither.
  if (!ClipboardEvent) return true;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true, composed: true });
  // Firefox's constructor drops `clipboardData`.
  Object.defineProperty(event, 'clipboardData', { value: clipboardData });
  return field.dispatchEvent(event);
}

async function paste(field: HTMLElement, perform: Perform): Promise<void> {
  // The browser asks the user, who may refuse.
  const text = await navigator.clipboard?.readText().catch(() => '');
  if (!text) return;
  const isAllowed = sendPaste(field, text);
  if (isAllowed) edit(field, perform, 'insertFromPaste', text);
}

function runEditingChord(field: HTMLElement, { code, key, shift }: TypedKey, perform: Perform): void {
  const isLatin = key <= '~';
  const letter = (isLatin ? key : usCharacters(code).charAt(0)).toLowerCase();
  const page = field.ownerDocument;
  if (letter === 'z' || letter === 'y') edit(field, perform, shift || letter === 'y' ? 'historyRedo' : 'historyUndo');
  else if (shift) return;
  else if (letter === 'a' && isTextControl(field)) field.select();
  else if (letter === 'a') page.execCommand('selectAll');
  else if (letter === 'c') page.execCommand?.('copy');
  else if (letter === 'x') cut(field);
  else if (letter === 'v') void paste(field, perform);
}

function pressEnter(target: HTMLElement, enter: TypedKey, perform: Perform): void {
  if (matches(target, `${BUTTONS},:any-link`)) target.click();
  else if (target.localName === 'input') submitFrom(target as HTMLInputElement);
  else if (!isChord(enter)) {
    edit(target, perform, enter.shift || isTextControl(target) ? 'insertLineBreak' : 'insertParagraph');
  }
}

function navigate(field: HTMLElement, move: Move): void {
  const offset = moveCaret(field, move);
  updateEditor(field);
  keepCaretInView(field, move, offset);
}

/** Acts on a key that types no text. */
export function runDefaultAction(target: HTMLElement, typed: TypedKey, { platform, perform }: System): void {
  const { key, ctrl, alt, meta, shift } = typed;
  if (key === 'Enter') return pressEnter(target, typed, perform);
  if (key === 'Tab' && !isChord(typed)) return tabFrom(target, shift);
  if (worksControl(target, typed)) return workControl(target, typed);
  if (!isField(target)) return;
  const move = moveFor(typed, platform());
  if (move && ERASING_KEYS.includes(key)) erase(target, move, perform);
  else if (move) navigate(target, move);
  else if ((ctrl || meta) && !alt) runEditingChord(target, typed, perform);
}

/** Space works a button or a tick box as it comes up. */
export function releaseSpace(target: HTMLElement): void {
  if (matches(target, `${BUTTONS},input:is([type=checkbox],[type=radio])`)) target.click();
}
