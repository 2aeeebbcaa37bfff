import { matches } from '../dom/unshadowed.js';
import type { TypedKey } from './key-event.js';

const OTHER_DIGIT = /^(?!\d)\p{Nd}$/u;
const ARABIC_DECIMAL_SEPARATOR = '٫';

/** Each script's digits are a run of ten code points, from one that ends in a hexadecimal 0 or 6. */
function valueOf(digit: string): number {
  const codePoint = digit.codePointAt(0)!;
  const firstOfSixteen = String.fromCodePoint(codePoint & ~0xf);
  const startsAtSix = !OTHER_DIGIT.test(firstOfSixteen);
  return (codePoint % 16) - (startsAtSix ? 6 : 0);
}

/** What a key types in place of its own text, in a field that takes only ASCII digits. */
export function asciiFor(field: Element, { code, text = '' }: TypedKey): string | undefined {
  if (OTHER_DIGIT.test(text) && matches(field, '[type=number],[type=tel],[type=email]')) return `${valueOf(text)}`;
  // A number field takes a point in every language, but a comma only in some.
  const isSeparator = text === ARABIC_DECIMAL_SEPARATOR || (!!text && code === 'NumpadDecimal');
  return isSeparator && matches(field, '[type=number]') ? '.' : undefined;
}
