import { warn } from './error.js';
import { MODIFIERS_BY_WORD } from './names.js';

const isModifier = (text: unknown): boolean => MODIFIERS_BY_WORD.has(String(text).toLowerCase());
const isPlainKey = (text: unknown): boolean => /^(\w+|.)$/u.test(String(text)) && !isModifier(text);

/** `['mod', 's']` is a chord in some libraries. Here it is two alternatives, and would fire on a bare S. */
export function warnOfSplitChord(keys: unknown): void {
  if (!Array.isArray(keys) || !keys.some(isModifier) || !keys.some(isPlainKey)) return;
  const count = keys.length === 2 ? 'two' : keys.length;
  const advice = `For a chord, write "${keys.join('+')}".`;
  warn(`${JSON.stringify(keys)} means ${count} alternatives. ${advice}`);
}
