// What a browser does with a key that no listener has cancelled. It does none of it for a script's events.
import type { Platform } from '../keys/platform.js';
import { usCharacters } from '../keys/us-layout.js';
import { type Move, hasSelection, moveCaret } from './caret.js';
import { type Perform, edit, isWritable, updateEditor } from './edit.js';
import { isField, isTextControl } from './field.js';
import { type KeyPress, windowOf } from './key-event.js';
import { submitFrom } from './submit.js';
import { tabFrom } from './tab.js';
import { matches } from './unshadowed.js';

const BUTTONS = 'button,summary,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file])';

/** Whose habits to follow, and how an edit is made there. */
export interface System {
  platform: Platform;
  perform: Perform;
}

function moveFor({ key, ctrl, alt, meta, shift: extend }: KeyPress, platform: Platform): Move | undefined {
  const byWord = platform === 'mac' ? alt : ctrl;
  const across = byWord ? 'word' : meta ? 'lineboundary' : 'character';
  const direction = /Up|Home|Backspace/.test(key) ? 'backward' : 'forward';
  if (key === 'ArrowLeft') return { direction: 'left', unit: across, extend };
  if (key === 'ArrowRight') return { direction: 'right', unit: across, extend };
  if (/^Arrow/.test(key)) return { direction, unit: meta ? 'documentboundary' : 'line', extend };
  if (/^(Home|End)$/.test(key)) return { direction, unit: ctrl ? 'documentboundary' : 'lineboundary', extend };
  return /^(Backspace|Delete)$/.test(key) ? { direction, unit: across, extend: true } : undefined;
}

function erase(field: HTMLElement, move: Move, perform: Perform): void {
  const byCharacter = move.unit === 'character' || hasSelection(field);
  const extent = byCharacter ? 'Content' : move.unit === 'word' ? 'Word' : 'SoftLine';
  if (!byCharacter && isWritable(field)) moveCaret(field, move);
  edit(field, perform, `delete${extent}${move.direction === 'forward' ? 'Forward' : 'Backward'}`);
}

function step(field: HTMLInputElement, up: boolean): void {
  const { value } = field;
  if (!isWritable(field) || field.step === 'any') return;
  field.stepUp(up ? 1 : -1);
  if (field.value === value) return;
  const { Event } = windowOf(field);
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

function runEditingChord(field: HTMLElement, { code, key, shift }: KeyPress, perform: Perform): void {
  const letter = (key > '\x7f' ? usCharacters(code).charAt(0) : key).toLowerCase();
  const page = field.ownerDocument;
  if (letter === 'z' || letter === 'y') edit(field, perform, shift || letter === 'y' ? 'historyRedo' : 'historyUndo');
  else if (shift) return;
  else if (letter === 'a' && isTextControl(field)) field.select();
  else if (letter === 'a') page.execCommand('selectAll');
  else if (letter === 'c' || letter === 'x') page.execCommand?.(letter === 'c' ? 'copy' : 'cut');
  else if (letter === 'v') {
    // The browser asks the user, who may refuse.
    const paste = (text: string): unknown => text && edit(field, perform, 'insertFromPaste', text);
    navigator.clipboard?.readText().then(paste, () => {});
  }
}

function pressEnter(target: HTMLElement, { shift, ctrl, alt, meta }: KeyPress, perform: Perform): void {
  if (matches(target, `${BUTTONS},:any-link`)) target.click();
  else if (target.localName === 'input') submitFrom(target as HTMLInputElement);
  else if (!ctrl && !alt && !meta) {
    edit(target, perform, shift || isTextControl(target) ? 'insertLineBreak' : 'insertParagraph');
  }
}

/** Acts on a key that types no text. */
export function runDefaultAction(target: HTMLElement, press: KeyPress, { platform, perform }: System): void {
  const { key, ctrl, alt, meta, shift } = press;
  if (key === 'Enter') return pressEnter(target, press, perform);
  if (key === 'Tab' && !ctrl && !alt && !meta) return tabFrom(target, shift);
  if (!isField(target)) return;
  const move = moveFor(press, platform);
  if (!move) return (ctrl || meta) && !alt ? runEditingChord(target, press, perform) : undefined;
  if (/Backspace|Delete/.test(key)) erase(target, move, perform);
  else if (move.unit === 'line' && matches(target, '[type=number]'))
    step(target as HTMLInputElement, key === 'ArrowUp');
  else {
    moveCaret(target, move);
    updateEditor(target);
  }
}

/** Space works a button or a tick box as it comes up. */
export function releaseSpace(target: HTMLElement): void {
  if (matches(target, `${BUTTONS},input:is([type=checkbox],[type=radio])`)) target.click();
}
