import { hexOf } from '../../layouts/code-point.js';

/** The usual short names of the characters that have no shape. */
const ABBREVIATIONS: Record<string, string> = {
  '\u00a0': 'NBSP',
  '\u00ad': 'SHY',
  '\u034f': 'CGJ',
  '\u061c': 'ALM',
  '\u070f': 'SAM',
  '\u2009': 'THSP',
  '\u200b': 'ZWSP',
  '\u200c': 'ZWNJ',
  '\u200d': 'ZWJ',
  '\u200e': 'LRM',
  '\u200f': 'RLM',
  '\u202f': 'NNBSP',
};

/** A joiner, a mark of direction, an unusual space or the like. None is in ASCII. */
export const isShapeless = (text = ''): boolean => text > '~' && /^[\p{Cf}\p{Z}\p{DI}]$/u.test(text);

/**
 * A mark, like the Thai and Lao vowel am, gets one dotted circle to sit on. A character with no shape shows its short
 * name, or else its number.
 */
export function printable(text = ''): string {
  if (isShapeless(text)) return ABBREVIATIONS[text] ?? hexOf(text);
  return text.replace(/^[\p{M}\u0e33\u0eb3]/u, '◌$&');
}
