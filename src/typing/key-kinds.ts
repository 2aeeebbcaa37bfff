// The kinds of key that typing tells apart. Arrows, Home, End and Enter have one name as a `key` and as a `code`.

export type BoardLock = 'CapsLock' | 'NumLock';

const MODIFIER_CODES = new Set(['Shift', 'Control', 'Alt', 'Meta'].flatMap((name) => [`${name}Left`, `${name}Right`]));

export const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];
export const ERASING_KEYS = ['Backspace', 'Delete'];

export const isModifierKey = (code: string): boolean => MODIFIER_CODES.has(code);
export const isLockKey = (code: string): code is BoardLock => code === 'CapsLock' || code === 'NumLock';
