import type { Layout } from '../../layouts/layout.js';
import { deadKeyFor, planNext } from '../../typing/plan.js';
import type { KeyChange } from '../../input/key-state.js';

/** While a word is being composed, each event carries all of it, so a Backspace shows only as a shorter word. */
function keyBehind({ inputType, data, isComposing }: InputEvent, composedBefore: string): string | undefined {
  if (inputType === 'insertParagraph' || inputType === 'insertLineBreak') return 'Enter';
  const isShorter = isComposing && composedBefore.slice(0, -1) === (data ?? '') && !!composedBefore;
  return isShorter || inputType === 'deleteContentBackward' ? 'Backspace' : [...(data ?? '')].at(-1);
}

/** The key of a layout that types a text, or the accent that begins it. */
function placeOf(text: string, layout: Layout, isComposing: boolean): { code: string; key: string; shift?: boolean } {
  if (text === 'Enter' || text === 'Backspace') return { code: text, key: text };
  const presses = planNext(layout, text)?.presses ?? [];
  // French has a ^ that is not dead too, but that one starts no composition.
  const first = deadKeyFor(layout, text) ?? presses[0];
  const isAccent = isComposing && first?.dead && !/\p{L}/u.test(text);
  const press = isAccent ? first : presses.at(-1);
  return { code: press?.code ?? '', key: isAccent ? 'Dead' : text, shift: press?.shift };
}

/** Reports the key that must have been behind an input event, down and up. */
export function replayKey(
  input: InputEvent,
  composedBefore: string,
  layout: Layout,
  onKey: (change: KeyChange) => void,
): void {
  const text = keyBehind(input, composedBefore);
  if (!text) return;
  const { code, key, shift } = placeOf(text, layout, input.isComposing);
  // With no code of its own, the event stands for its text and not for a place on the keyboard.
  const event = new KeyboardEvent('keydown', { key, shiftKey: shift });
  for (const down of [true, false]) onKey({ code, key, down, repeat: false, event });
}
