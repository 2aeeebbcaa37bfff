// Where changes are stored. `auto.js` looks here without the feature itself.

export const DEFAULT_KEY = 'keyboard-elements:keymap';

const SLOTS = 10;

/** What we can't read is left as it is, and we move on to `key:1`, `key:2` and so on. */
export const slotsUnder = (key: string): string[] =>
  Array.from({ length: SLOTS }, (_, index) => (index ? `${key}:${index}` : key));

export function hasDefaultChanges(): boolean {
  try {
    return slotsUnder(DEFAULT_KEY).some((slot) => localStorage.getItem(slot) !== null);
  } catch {
    // Storage is blocked.
    return false;
  }
}
