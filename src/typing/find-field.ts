// Which field a person means by an element, which may only wrap it, or have been replaced by an editor.
import { descendantsOf, isShown, styleOf } from './drawn-tree.js';
import { focusIn, isEditor, isField, isTextControl } from '../dom/field.js';
import { matches } from '../dom/unshadowed.js';

type Side = 'nextElementSibling' | 'previousElementSibling';

/** An editor hides the control that it replaces, and keeps it for the form. */
function isHiddenControl(element: Element): boolean {
  if (!matches(element, 'textarea,input')) return false;
  const { display, visibility } = styleOf(element);
  return display === 'none' || visibility === 'hidden';
}

/** In design mode the root is editable too, but the caret is in the body. */
const fieldsIn = (element: Element): HTMLElement[] =>
  [element as HTMLElement, ...descendantsOf(element)].filter((one) => isField(one) && one.localName !== 'html');

const isForTyping = (field: Element): boolean =>
  isShown(field) && !matches(field, ':disabled,[readonly],[aria-hidden=true],[role=toolbar] *');

/** Code editors take their keys in a nameless textarea, which is deep inside, or else can't be seen. */
function isKeyCatcher(field: Element, editor: Element): boolean {
  if (field === editor || !matches(field, 'textarea:not([name],[id])')) return false;
  return field.parentElement !== editor || styleOf(field).opacity === '0';
}

/** The editor that comes first on one side of a control. Any other field there ends the search. */
function editorBeside(control: Element, side: Side): HTMLElement | undefined {
  for (let sibling = control[side]; sibling; sibling = sibling[side]) {
    const fields = fieldsIn(sibling);
    // A toolbar, such as Trix's, may hold fields that are put away.
    if (!isField(sibling) && !fields.some(isShown)) continue;
    const ownControl = sibling.previousElementSibling;
    if (ownControl && side === 'previousElementSibling' && isHiddenControl(ownControl)) return undefined;
    return fields.find((field) => (isEditor(field) || isKeyCatcher(field, sibling)) && isForTyping(field));
  }
  return undefined;
}

/** The field that an element is or holds, in a shadow root or a frame too, or the editor that has replaced it. */
export function fieldOf(element: Element): HTMLElement | undefined {
  if (isHiddenControl(element)) {
    const editor = editorBeside(element, 'nextElementSibling') ?? editorBeside(element, 'previousElementSibling');
    if (editor) return editor;
  }
  if (isField(element)) return element as HTMLElement;
  const fields = fieldsIn(element);
  return fields.find(isForTyping) ?? fields.find(isShown) ?? fields.find((field) => !isHiddenControl(field));
}

/** Where keys that are meant for an element go: to whatever has the focus in it, or else to its field. */
export function findReceiver(element: Element): HTMLElement {
  const focus = focusIn(element.ownerDocument);
  if (focus === element && (isField(focus) || !fieldOf(focus))) return focus;
  const isInside = !isTextControl(element) && [...descendantsOf(element)].includes(focus);
  // A frame's body is active when nothing in the frame is.
  if (isInside && focus.localName !== 'body') return focus;
  return fieldOf(element) ?? (element as HTMLElement);
}
