import type { Layout } from '../../layouts/layout.js';
import { planNext } from '../../typing/plan.js';
import type { KeyChange } from '../../input/key-state.js';

/** While a word is being composed, each event carries all of it, so a Backspace shows only as a shorter word. */
function keyBehind({ inputType, data, isComposing }: InputEvent, composedBefore: string): string | undefined {
  if (/^insert(Paragraph|LineBreak)/.test(inputType)) return 'Enter';
  const isShorter = isComposing && composedBefore.slice(0, -1) === (data ?? '') && !!composedBefore;
  return isShorter || inputType === 'deleteContentBackward' ? 'Backspace' : [...(data ?? '')].at(-1);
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
  const isNamedKey = text === 'Enter' || text === 'Backspace';
  const presses = isNamedKey ? undefined : (planNext(layout, text)?.presses ?? []);
  const isAccent = input.isComposing && presses?.[0]?.dead && !/\p{L}/u.test(text);
  const press = presses?.at(isAccent ? 0 : -1);
  const code = presses ? (press?.code ?? '') : text;
  const key = isAccent ? 'Dead' : text;
  // With no code of its own, the event stands for its text and not for a place on the keyboard.
  const event = new KeyboardEvent('keydown', { key, shiftKey: press?.shift });
  for (const down of [true, false]) onKey({ code, key, down, repeat: false, event });
}
