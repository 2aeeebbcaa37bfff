import { isPosition } from './names.js';

const PUNCTUATION: Record<string, string> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: '\'"',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** The keys that type a symbol with Shift. */
export const US_SYMBOL_CODES = /* @__PURE__ */ Object.keys(PUNCTUATION).concat(
  /* @__PURE__ */ Array.from('0123456789', (digit) => `Digit${digit}`),
);

/** The two characters that a US keyboard types at a position, plain and with Shift; empty where it types none. */
export function usCharacters(code: string): string {
  const last = code.slice(-1);
  if (/^Key[A-Z]$/.test(code)) return last.toLowerCase() + last;
  if (/^Digit\d$/.test(code)) return last + ')!@#$%^&*('.charAt(+last);
  return Object.hasOwn(PUNCTUATION, code) ? PUNCTUATION[code]! : '';
}

/** A position goes by what a US keyboard has on it. Any other key of a chord stays as it is. */
export const usLegendOf = (key: string): string =>
  isPosition(key) ? (usCharacters(key.slice(1, -1))[0] ?? key.slice(1, -1)) : key;
