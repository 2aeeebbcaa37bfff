// What arrows, Home, End and the page keys do to a control. Where engines differ, this mostly follows Chromium.
import type { TypedKey } from '../key-event.js';
import { stepNumber } from './number.js';
import { moveInGroup } from './radio.js';
import { moveInSelect } from './select.js';
import { slide } from './slider.js';

export function work(control: HTMLElement, { key, shift }: TypedKey): void {
  const input = control as HTMLInputElement;
  if (control.matches(':disabled')) return;
  if (control.localName === 'select') moveInSelect(control as HTMLSelectElement, key, !!shift);
  else if (input.type === 'radio') moveInGroup(input, key);
  else if (input.type === 'range') slide(input, key);
  else stepNumber(input, key === 'ArrowUp' ? 1 : -1);
}
