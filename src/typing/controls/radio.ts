import { hasFocus } from '../borrow-focus.js';
import { styleOf } from '../drawn-tree.js';

/** The rest of a button's group, from the next one round to the one before. */
function othersAfter(radio: HTMLInputElement): HTMLInputElement[] {
  const all = (radio.getRootNode() as Document).querySelectorAll<HTMLInputElement>('input[type=radio]');
  const group = [...all].filter(({ name, form }) => name === radio.name && form === radio.form);
  const index = group.indexOf(radio);
  return [...group.slice(index + 1), ...group.slice(0, index)];
}

/** Focuses and clicks a neighbour. One that is disabled, hidden or inert refuses the focus and is passed. */
export function moveInGroup(radio: HTMLInputElement, key: string): void {
  if (!key.startsWith('Arrow') || !radio.name) return;
  const backward = styleOf(radio).direction === 'rtl' ? 'ArrowRight' : 'ArrowLeft';
  const others = othersAfter(radio);
  if (key === 'ArrowUp' || key === backward) others.reverse();
  for (const other of others) {
    other.focus();
    if (hasFocus(radio)) continue;
    other.click();
    return;
  }
}
