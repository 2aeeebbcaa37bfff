// A key of a user's own layout that is written as its text alone, such as "á".
import { usualCapitalOf } from './casing.js';
import { hexOf } from './code-point.js';
import type { KeyLevels, RowKey } from './layout.js';

/** A longer word in English letters is more likely a slip for a code, such as "Shift" or "backspce", than a text. */
const LIKE_A_CODE = /^(?:[A-Z][\w-]{2,}|[a-z][\w-]{3,})$/;

export const looksLikeText = (written: string): boolean => !!written && !LIKE_A_CODE.test(written.trim());

/** Some editors save á as a letter and a mark. Any other change that Unicode would make, as to Greek's oxia, is left. */
function joined(text: string): string {
  const composed = text.normalize();
  return composed.length < text.length ? composed : text;
}

/** It has no physical twin, so its code is made of its characters' numbers: `U00E1`. */
export function readBareKey(written: string, lang: string): { place: RowKey; levels: KeyLevels } {
  const text = joined(written);
  const code = `U${[...text].map(hexOf).join('_')}`;
  return { place: { code, width: 1, isBare: true }, levels: [text, usualCapitalOf(text, lang)] };
}
