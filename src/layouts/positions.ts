const letters = (row: string): string[] => [...row].map((letter) => `Key${letter}`);

/** The codes of the character keys that every shape has in the same row, top row first. Backslash moves about. */
export const CHARACTER_ROWS = [
  ['Backquote', ...[...'1234567890'].map((digit) => `Digit${digit}`), 'Minus', 'Equal'],
  [...letters('QWERTYUIOP'), 'BracketLeft', 'BracketRight'],
  [...letters('ASDFGHJKL'), 'Semicolon', 'Quote'],
  [...letters('ZXCVBNM'), 'Comma', 'Period', 'Slash'],
] as const;

/** The character keys that every shape has. */
export const CHARACTER_KEYS = [...CHARACTER_ROWS.flat(), 'Backslash'];

/** The keys that only some shapes have. */
export const EXTRA_KEYS = {
  ansi: [],
  ortho: [],
  iso: ['IntlBackslash'],
  abnt: ['IntlBackslash', 'IntlRo'],
  jis: ['IntlYen', 'IntlRo'],
} as const;
