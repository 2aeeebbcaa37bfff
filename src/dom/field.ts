// Elements are told apart by name, because `instanceof` fails for those of another frame.

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Holds the author's `inputmode` while a pop-up has set its own. In the DOM, a cloned page can have it back too. */
export const SAVED_INPUT_MODE = 'data-saved-inputmode';

const TYPES_WITH_CARET = ['text', 'search', 'password', 'email', 'number', 'tel', 'url'];

export function isTextControl(element: Element): element is TextControl {
  const { localName } = element;
  return (
    localName === 'textarea' || (localName === 'input' && TYPES_WITH_CARET.includes((element as TextControl).type))
  );
}

/** An editable element, or one whose editor draws the text of an `EditContext`. */
export const isEditor = (element: Element & { editContext?: unknown }): boolean =>
  (element as HTMLElement).isContentEditable || !!element.editContext;

/** Whether an element has a caret. It may still be read-only. */
export const isField = (element: Element): boolean => isTextControl(element) || isEditor(element);

/** A password that the page has revealed is still a password. */
export function isPassword(element: Element): boolean {
  if (element.localName !== 'input') return false;
  return (element as TextControl).type === 'password' || /-password$/i.test(element.getAttribute('autocomplete') ?? '');
}

/** Follows the focus from an element down through open shadow roots and same-origin frames. */
export function focusWithin(element: Element): HTMLElement {
  const inner = (element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument)?.activeElement;
  return inner ? focusWithin(inner) : (element as HTMLElement);
}

export const focusIn = (page: Document): HTMLElement => focusWithin(page.activeElement ?? page.documentElement);

/** Tells where the next event of a key goes: to its target, unless a listener has moved the focus since. */
export function followFocus(target: HTMLElement): () => HTMLElement {
  const before = focusIn(target.ownerDocument);
  return () => {
    const focus = focusIn(target.ownerDocument);
    return focus === before ? target : focus;
  };
}

/** The types of event that each `unheard` under way is keeping from the page. */
const muted: string[][] = [];

/** For a listener of ours that comes before the one with which `unheard` stops an event. */
export const isUnheard = (type: string): boolean => muted.some((types) => types.includes(type));

/** Runs an action, and keeps the events of these types that it causes from the page. */
export function unheard<Result>(field: Element, types: string[], action: () => Result): Result {
  const view = field.ownerDocument.defaultView;
  const stop = (event: Event): void => event.stopImmediatePropagation();
  for (const type of types) view?.addEventListener(type, stop, true);
  muted.push(types);
  try {
    return action();
  } finally {
    muted.pop();
    for (const type of types) view?.removeEventListener(type, stop, true);
  }
}

/** Leaves a field and comes back, unheard. Nothing else makes a browser end a composition or send its `change`. */
export function refocus(field: HTMLElement, ...alsoUnheard: string[]): void {
  const page = field.ownerDocument;
  unheard(field, ['blur', 'focusout', ...alsoUnheard], () => field.blur());
  // A `change` listener may have sent the focus elsewhere.
  if (page.activeElement === page.body)
    unheard(field, ['focus', 'focusin'], () => field.focus({ preventScroll: true }));
}
