import { windowOf } from '../../dom/windows.js';

export function tellOfChange(control: HTMLElement): void {
  const { Event } = windowOf(control);
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** React ignores a change that came through `value`, and does not watch `valueAsNumber`. */
export function setNumber(input: HTMLInputElement, number: number): void {
  const before = input.value;
  input.valueAsNumber = number;
  if (input.value !== before) tellOfChange(input);
}

export function numberOr(fallback: number, text: string): number {
  const number = parseFloat(text);
  return Number.isFinite(number) ? number : fallback;
}

/** Adds as decimals do: 1.1 less 1 is 0.1, with no tail of binary error. */
export function add(a: number, b: number): number {
  const wholeDigits = Math.trunc(Math.max(Math.abs(a), Math.abs(b))).toFixed().length;
  return Number((a + b).toFixed(Math.max(15 - wholeDigits, 0)));
}

export const takesAnyStep = (input: HTMLInputElement): boolean => input.step.toLowerCase() === 'any';
