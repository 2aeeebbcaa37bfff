// Which elements take text. They are told by their properties, since `instanceof` fails for those of another frame.
import { targetOf } from './event-target.js';
import type { KeyEventLike } from './stroke.js';

const NOT_TEXT_TYPES = ['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit'];

export function isTextField(element: Element): boolean {
  const { localName } = element;
  if (localName === 'input') return !NOT_TEXT_TYPES.includes((element as HTMLInputElement).type);
  if (localName === 'textarea') return true;
  const { isContentEditable, editContext } = element as HTMLElement & { editContext?: unknown };
  if (isContentEditable || editContext) return true;
  return /\b(text|search)box\b/.test(element.getAttribute('role') ?? '');
}

/** Whether keys that are sent to an element are someone's typing. */
export function takesText(target: Element): boolean {
  if (isTextField(target)) return true;
  return target.localName !== 'body' && (!!target.closest('[role=textbox]') || hidesFocusedField(target));
}

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const BOXES = ['div', 'span', 'p', 'section', 'article', 'aside', 'header', 'footer', 'main', 'nav', 'blockquote'];

/** Every custom element can have a shadow root, and so can these built-in ones. */
const mayBeHost = ({ localName }: Element): boolean =>
  localName.includes('-') || BOXES.includes(localName) || HEADINGS.includes(localName);

/** The caret can stay in a field that the focus has left. */
function isCaretBeside(host: Element): boolean {
  const selection = host.ownerDocument.getSelection();
  const anchor = selection?.anchorNode;
  // An input holds the caret out of sight, and the selection points at the input.
  const atCaret = anchor?.childNodes[selection!.anchorOffset];
  return [anchor?.parentNode, anchor, atCaret].some(
    (node) => node?.nodeType === 1 && node.getRootNode() === host.getRootNode() && isTextField(node as Element),
  );
}

/** A closed shadow root shows only its host as focused, but the browser still tells whether text can be inserted. */
export function hidesFocusedField(host: Element): boolean {
  if (host.shadowRoot || !mayBeHost(host)) return false;
  const hasFocus = (host.getRootNode() as Document).activeElement === host;
  // A host with the focus ring has the focus itself.
  if (!hasFocus || host.matches(':focus-visible')) return false;
  return host.ownerDocument.queryCommandEnabled('insertText') && !isCaretBeside(host);
}

/** `takesText`, for an event's target, which may be no element. */
export const isTextTarget = (target: unknown): boolean =>
  (target as Node | null | undefined)?.nodeType === 1 && takesText(target as Element);

export const isFromTextField = (event: KeyEventLike): boolean => isTextTarget(targetOf(event));
