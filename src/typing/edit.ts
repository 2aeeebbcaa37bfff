import { moveCaret, selectedRange, selectionOf } from './caret.js';
import { type TextControl, isField, isTextControl, unheard } from './field.js';
import { windowOf } from './key-event.js';

/** The editing command for each `inputType`; all other deletions are `delete`, and other insertions `insertText`. */
const COMMANDS: Record<string, string> = {
  insertLineBreak: 'insertLineBreak',
  insertParagraph: 'insertParagraph',
  deleteContentForward: 'forwardDelete',
  historyUndo: 'undo',
  historyRedo: 'redo',
};

/** Changes a field once `beforeinput` has let it. */
export type Perform = (field: HTMLElement, inputType: string, data?: string) => void;

/** Only `execCommand` keeps undo, `maxlength` and `change`, and is seen by frameworks that watch `value`. */
export const performByCommand: Perform = (field, inputType, data) => {
  const command = COMMANDS[inputType] ?? (data ? 'insertText' : 'delete');
  // WebKit sends a `beforeinput` of its own, on which Trix would type a second time.
  unheard(field, ['beforeinput'], () => field.ownerDocument.execCommand(command, false, data));
};

export const isWritable = (field: Element): boolean =>
  isField(field) && !(field as TextControl).readOnly && !field.matches(':disabled');

/** The range that an edit will replace. Some rich editors act on nothing else. */
function targetRange(field: HTMLElement, inputType: string): StaticRange | undefined {
  if (isTextControl(field) || inputType.startsWith('history')) return undefined;
  const caret = selectedRange(field);
  if (!caret?.collapsed || !inputType.startsWith('deleteContent')) return caret;
  const { startContainer: node, startOffset: offset } = caret;
  const forward = inputType.endsWith('Forward');
  // Backspace takes one combining mark at a time, but a whole emoji.
  if (!forward && /[^\P{M}\ufe0f\u20e3]/u.test(node.nodeValue?.[offset - 1] ?? '')) {
    return new StaticRange({ startContainer: node, startOffset: offset - 1, endContainer: node, endOffset: offset });
  }
  moveCaret(field, { direction: forward ? 'forward' : 'backward', unit: 'character', extend: true });
  const range = selectedRange(field);
  selectionOf(field).collapse(node, offset);
  return range;
}

/** Rich editors catch up with a change some time later, and misplace a key that comes sooner. This has them do it now. */
export function updateEditor(field: HTMLElement & { editorController?: { render?(): void } }): void {
  if (!field.isContentEditable) return;
  // Trix waits for the next frame, and ProseMirror for this event.
  field.editorController?.render?.();
  field.ownerDocument.dispatchEvent(new Event('selectionchange'));
}

/** Makes one edit at the caret as a real key would: a cancelable `beforeinput`, and then the change. */
export function edit(field: HTMLElement, perform: Perform, inputType: string, data?: string): void {
  if (!isWritable(field)) return;
  const range = targetRange(field, inputType);
  const init = { bubbles: true, cancelable: true, composed: true, inputType, data };
  const event = new (windowOf(field).InputEvent)('beforeinput', init);
  // WebKit's constructor drops `targetRanges`.
  event.getTargetRanges = () => (range ? [range] : []);
  // A command goes to whatever has the focus, and a listener may have moved it.
  if (field.dispatchEvent(event) && (field.getRootNode() as Document).activeElement === field) {
    perform(field, inputType, data);
    updateEditor(field);
  }
}
