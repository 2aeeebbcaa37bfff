import { listen, undoAll } from '../../../dom/listen.js';
import { fieldsBeside, goToField } from '../../../typing/next-field.js';
import type { Frame } from './frame.js';

const SIDES = ['previous', 'next'] as const;

/** Has the frame's buttons go to the fields on either side of one. They show if there is any. Returns the undo. */
export function offerSteps({ steps }: Frame, field: HTMLElement): () => void {
  const beside = fieldsBeside(field);
  for (const side of SIDES) {
    steps[side].hidden = !beside.previous && !beside.next;
    // With `disabled`, a press on it would take the focus from the field.
    steps[side].setAttribute('aria-disabled', `${!beside[side]}`);
  }
  return undoAll(SIDES.map((side) => listen(steps[side], 'click', () => goToField(field, side))));
}
