// A composition replaces its text by selecting it, and undo brings that selection back for the next letter to erase.
import { isTextControl } from '../dom/field.js';
import { listen } from '../dom/listen.js';
import { textBeforeCaret, unselect } from './before-caret.js';
import { hasFocus } from './borrow-focus.js';
import { updateEditor } from './edit.js';
import { keyCodeOf } from './key-event.js';
import { selectionOf } from './selection.js';

const Z = 90;

/** What compositions have selected in each field. A selection that the visitor made is to come back as it was. */
const replaced = new WeakMap<HTMLElement, Set<string>>();

const nameOf = (start: number, text: string): string => `${start} ${text}`;

function selectedText(field: HTMLElement): string {
  if (!isTextControl(field)) return String(selectionOf(field));
  return field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0);
}

function dropOwnSelection(field: HTMLElement): void {
  const isOurs = replaced.get(field)!.has(nameOf(textBeforeCaret(field).length, selectedText(field)));
  if (!isOurs || !hasFocus(field)) return;
  unselect(field);
  updateEditor(field);
}

function watchUndo(field: HTMLElement): void {
  /** The selection comes back after `input`, and in an editor when that has drawn. The key-up may be sooner. */
  function afterUndo(): void {
    const stop = listen(field, 'keyup', () => dropOwnSelection(field));
    setTimeout(() => {
      stop();
      dropOwnSelection(field);
    });
  }

  listen(field, 'beforeinput input', ({ inputType }: InputEvent) => {
    if (inputType === 'historyUndo') afterUndo();
  });
  // An editor with a history of its own takes the key itself.
  listen(field, 'keydown', (event: KeyboardEvent) => {
    if ((event.ctrlKey || event.metaKey) && keyCodeOf(event) === Z) afterUndo();
  });
}

/** Notes that a composition is about to replace a text. It holds for every way to undo, for the life of the field. */
export function noteReplaced(field: HTMLElement, start: number, text: string): void {
  if (!replaced.has(field)) {
    replaced.set(field, new Set());
    watchUndo(field);
  }
  replaced.get(field)!.add(nameOf(start, text));
}
