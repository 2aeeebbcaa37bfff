import { type TextControl, isEditor, isField, isTextControl, unheard } from '../dom/field.js';
import { hasSelection, moveCaret, selectedRange } from './caret.js';
import { keepCaretInView } from './caret-in-view.js';
import { editContextOf } from './edit-context.js';
import { editInContext } from './edit-in-context.js';
import { isWebKit } from './engines.js';
import { windowOf } from '../dom/windows.js';
import { isErasedAlone, reachOf } from './move.js';
import { selectionOf } from './selection.js';

/** The editing command for each `inputType`; all other deletions are `delete`, and other insertions `insertText`. */
const COMMANDS: Record<string, string> = {
  insertLineBreak: 'insertLineBreak',
  insertParagraph: 'insertParagraph',
  deleteContentForward: 'forwardDelete',
  historyUndo: 'undo',
  historyRedo: 'redo',
};

const CANCELABLE = { bubbles: true, cancelable: true, composed: true };

/** Changes a field once `beforeinput` has let it. */
export type Perform = (field: HTMLElement, inputType: string, data?: string) => void;

/** Only `execCommand` keeps undo, `maxlength` and `change`, and is seen by frameworks that watch `value`. */
export const performByCommand: Perform = (field, inputType, data) => {
  const command = COMMANDS[inputType] ?? (data ? 'insertText' : 'delete');
  const view = windowOf(field);
  // No command pastes or deletes a word, so the browser names those edits after the command that stands in.
  const rename = (event: Event): boolean => Reflect.defineProperty(event, 'inputType', { value: inputType });
  if (/Word|SoftLine|Paste/.test(inputType)) view.addEventListener('input', rename, { capture: true, once: true });
  // WebKit sends a `beforeinput` of its own, on which Trix would type a second time.
  unheard(field, ['beforeinput'], () => field.ownerDocument.execCommand(command, false, data));
  view.removeEventListener('input', rename, true);
};

export const isWritable = (field: Element): boolean =>
  isField(field) && !(field as TextControl).readOnly && !field.matches(':disabled');

/** The range that an edit will replace. Some rich editors act on nothing else. */
function targetRange(field: HTMLElement, inputType: string): StaticRange | undefined {
  if (isTextControl(field) || editContextOf(field) || inputType.startsWith('history')) return undefined;
  const caret = selectedRange(field);
  const reach = reachOf(inputType);
  if (!caret?.collapsed || !reach) return caret;
  const { startContainer: node, startOffset: offset } = caret;
  if (inputType === 'deleteContentBackward' && isErasedAlone(node.nodeValue?.[offset - 1])) {
    return new StaticRange({ startContainer: node, startOffset: offset - 1, endContainer: node, endOffset: offset });
  }
  moveCaret(field, reach);
  const range = selectedRange(field);
  selectionOf(field).collapse(node, offset);
  return range;
}

/** ProseMirror and Draft.js learn of a selection from this event, which the browser sends only later. */
export function noteSelection(field: HTMLElement): void {
  if (isEditor(field)) field.ownerDocument.dispatchEvent(new Event('selectionchange'));
}

/** Rich editors catch up with a change some time later, and misplace a key that comes sooner. This has them do it now. */
export function updateEditor(field: HTMLElement & { editorController?: { render?(): void } }): void {
  // Trix waits for the next frame.
  field.editorController?.render?.();
  noteSelection(field);
}

/** Tells whether the edit is still to be made. A command goes to the focus, which a listener may have moved. */
function ask(field: HTMLElement, event: InputEvent): boolean {
  const isAllowed = field.dispatchEvent(event);
  return isAllowed && (field.getRootNode() as Document).activeElement === field;
}

export function sendBeforeInput(field: HTMLElement, inputType: string, data?: string): boolean {
  const range = targetRange(field, inputType);
  const event = new (windowOf(field).InputEvent)('beforeinput', { ...CANCELABLE, inputType, data });
  // WebKit's constructor drops `targetRanges`.
  event.getTargetRanges = () => (range ? [range] : []);
  return ask(field, event);
}

/** React builds `onBeforeInput` on this older event, wherever the browser has it. No command sends it. */
function sendTextInput(field: HTMLElement, inputType: string, data = '\n'): boolean {
  const view = windowOf(field);
  if (!inputType.startsWith('insert') || !('TextEvent' in view) || editContextOf(field)) return true;
  // WebKit would insert the text of a true `TextEvent` itself.
  return ask(field, new view.InputEvent('textInput', { ...CANCELABLE, data }));
}

/** Sends the cancelable events in the engine's own order, and tells whether the edit is still to be made. */
export function announce(field: HTMLElement, inputType: string, data?: string): boolean {
  const senders = isWebKit() ? [sendTextInput, sendBeforeInput] : [sendBeforeInput, sendTextInput];
  for (const send of senders) {
    const isAllowed = send(field, inputType, data);
    if (!isAllowed) return false;
  }
  return true;
}

/** Makes one edit at the caret as a real key would: the cancelable events, and then the change. */
export function edit(field: HTMLElement, perform: Perform, inputType: string, data?: string): void {
  if (!isWritable(field)) return;
  const isAllowed = announce(field, inputType, data);
  if (!isAllowed) return;
  if (editContextOf(field)) return editInContext(field, inputType, data);
  const reach = reachOf(inputType);
  if (reach && reach.unit !== 'character' && !hasSelection(field)) moveCaret(field, reach);
  perform(field, inputType, data);
  updateEditor(field);
  keepCaretInView(field);
}
