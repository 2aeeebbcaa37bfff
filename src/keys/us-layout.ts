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

/** The two characters that a US keyboard types at a position, plain and with Shift; empty where it types none. */
export function usCharacters(code: string): string {
  const last = code.slice(-1);
  if (/^Key[A-Z]$/.test(code)) return last.toLowerCase() + last;
  if (/^Digit\d$/.test(code)) return last + ')!@#$%^&*('.charAt(+last);
  return Object.hasOwn(PUNCTUATION, code) ? PUNCTUATION[code]! : '';
}
