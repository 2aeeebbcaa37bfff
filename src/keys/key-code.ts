// Older test tools send events that have only a `keyCode`. It is read as on a US keyboard.
import { F1, KEY_NUMBERS, NUMPAD_0 } from './key-numbers.js';
import { usCharacters } from './us-layout.js';

/** Our own events never have these numbers. */
const ONLY_READ: Record<number, string> = {
  44: 'PrintScreen',
  92: 'Meta',
  108: 'NumpadComma',
  // Firefox has numbers of its own for these.
  59: 'Semicolon',
  61: 'Equal',
  173: 'Minus',
  224: 'Meta',
};

const NUMPAD_CHARACTERS = '0123456789*+,-./';

function nameOf(keyCode: number): string {
  if (keyCode >= 48 && keyCode <= 57) return `Digit${keyCode - 48}`;
  if (keyCode >= 65 && keyCode <= 90) return `Key${String.fromCharCode(keyCode)}`;
  if (keyCode >= NUMPAD_0 && keyCode < NUMPAD_0 + 10) return `Numpad${keyCode - NUMPAD_0}`;
  if (keyCode >= F1 && keyCode < F1 + 24) return `F${keyCode - F1 + 1}`;
  return Object.keys(KEY_NUMBERS).find((name) => KEY_NUMBERS[name] === keyCode) ?? ONLY_READ[keyCode] ?? '';
}

/** Both are empty for a number that is no key's. */
export function keyAndCodeOf(keyCode: number, withShift: boolean): { key: string; code: string } {
  const code = nameOf(keyCode);
  const character = NUMPAD_CHARACTERS[keyCode - NUMPAD_0] ?? usCharacters(code)[withShift ? 1 : 0];
  return { key: character ?? code, code };
}
