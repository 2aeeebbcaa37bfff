import type { Keys, Sequence } from './chord.js';
import { warn } from './error.js';
import { spell } from './spell.js';

/** `ctrl+k , ctrl+j` is three steps, which its author is unlikely to have meant. */
export function warnOfStrayComma(keys: Keys, alternatives: Sequence[], element?: Element): void {
  if (!/\s,\s/.test(String(keys)) || !alternatives.some((steps) => /\+\S+ comma \S+\+/.test(spell([steps])))) return;
  const advice = 'A comma with a space on both sides is the comma key. For alternatives, drop the space before it.';
  warn(`"${String(keys)}" is one sequence. ${advice}`, element ?? '');
}
