import { messageOf, warn } from '../keys/error.js';

const reported = new WeakMap<Element, Set<string>>();

/** Tells of bad markup once, on the console and by a `hotkey-error` event. */
export function reportProblem(element: Element, error: unknown): void {
  const message = messageOf(error);
  const messages = reported.get(element) ?? new Set();
  if (messages.has(message)) return;
  reported.set(element, messages.add(message));
  warn(message, element);
  element.dispatchEvent(new CustomEvent('hotkey-error', { bubbles: true, composed: true, detail: { message } }));
}

/** Runs what markup asks for. If it is wrong, that costs only this element. */
export function tryMarkup<Result>(element: Element, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    reportProblem(element, error);
    return undefined;
  }
}
