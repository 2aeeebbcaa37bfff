const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Delete'];

/** A speaker means these for the pending text. Passed on, they would commit it and act on the field's own text. */
export const isCaretKey = (key: string): boolean => CARET_KEYS.includes(key);
