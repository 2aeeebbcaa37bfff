import { sendBeforeInput } from '../edit.js';
import { isInFirefox, isWebKit } from '../engines.js';
import { add, numberOr, setNumber, takesAnyStep } from './values.js';

function numberAfter(input: HTMLInputElement, way: number): number {
  if (takesAnyStep(input)) {
    // `stepUp` throws here, and a real key goes by ones.
    const next = add(numberOr(0, input.value), way);
    return Math.max(Math.min(next, numberOr(Infinity, input.max)), numberOr(-Infinity, input.min));
  }
  // The page is told the next value before the field has it.
  const copy = input.cloneNode() as HTMLInputElement;
  copy.stepUp(way);
  return copy.valueAsNumber;
}

export function stepNumber(input: HTMLInputElement, way: 1 | -1): void {
  if (input.readOnly) return;
  const next = numberAfter(input, way);
  // A number that is out of its range never moves against the arrow.
  const isOnward = !input.value || Math.sign(next - input.valueAsNumber) === way;
  if (Number.isNaN(next) || !isOnward) return;
  const inputType = isInFirefox(input) ? 'insertReplacementText' : 'insertText';
  // WebKit sends no `beforeinput` for a step.
  const isAllowed = isWebKit() || sendBeforeInput(input, inputType, String(next));
  if (isAllowed) setNumber(input, next);
}
