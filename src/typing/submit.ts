import { refocus } from '../dom/field.js';

const SUBMITTING_TYPES = ['submit', 'image'];
/** These don't count among a form's fields. */
const TEXTLESS_TYPES = ['hidden', 'checkbox', 'radio', 'file', 'range', 'color', 'reset', 'button'];

/** What Enter does in an input: HTML's implicit submission. */
export function submitFrom(input: HTMLInputElement): void {
  // The browser sends `change` now if the field was edited, and then not again on leaving.
  refocus(input);
  const { form } = input;
  if (!form) return;
  // `form.elements` leaves out image buttons, and a field of that name hides it.
  const candidates = (input.getRootNode() as Document).querySelectorAll<HTMLInputElement>('input,button');
  const controls = [...candidates].filter((control) => control.form === form);
  const button = controls.find(({ type }) => SUBMITTING_TYPES.includes(type));
  const fields = controls.filter(({ type }) => !TEXTLESS_TYPES.includes(type));
  if (button) button.click();
  else if (fields.length < 2) form.requestSubmit();
}
