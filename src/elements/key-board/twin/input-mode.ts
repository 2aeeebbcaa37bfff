import { SAVED_INPUT_MODE } from '../../../dom/field.js';

export function restoreInputMode(field: HTMLElement): void {
  const saved = field.getAttribute(SAVED_INPUT_MODE);
  if (saved) field.setAttribute('inputmode', saved);
  else if (saved !== null) field.removeAttribute('inputmode');
  field.removeAttribute(SAVED_INPUT_MODE);
}

/** Keeps a phone's own keyboard from showing for a field, until the signal aborts. */
export function keepSystemKeyboardAway(field: HTMLElement, signal: AbortSignal): void {
  function turnOff(): void {
    field.setAttribute(SAVED_INPUT_MODE, field.getAttribute('inputmode') ?? '');
    field.setAttribute('inputmode', 'none');
    observer.takeRecords();
  }

  // Morphing, or the page itself, may put another mode in its place.
  const observer = new MutationObserver(turnOff);
  observer.observe(field, { attributeFilter: ['inputmode'] });
  turnOff();
  signal.addEventListener('abort', () => {
    observer.disconnect();
    restoreInputMode(field);
  });
}
