// Older test tools send events that have only a `keyCode`. It is read as on a US keyboard.
import { usCharacters } from './us-layout.js';

/** Runs of keys with consecutive numbers, by the number of the first. */
const RUNS = {
  8: 'Backspace Tab',
  13: 'Enter',
  16: 'Shift Control Alt Pause CapsLock',
  27: 'Escape',
  32: 'Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown',
  44: 'PrintScreen Insert Delete',
  91: 'Meta Meta ContextMenu',
  144: 'NumLock ScrollLock',
  186: 'Semicolon Equal Comma Minus Period Slash Backquote',
  219: 'BracketLeft Backslash BracketRight Quote',
  // Firefox has numbers of its own for these.
  59: 'Semicolon',
  61: 'Equal',
  173: 'Minus',
  224: 'Meta',
};

const FIRST_ON_NUMBER_PAD = 96;
const NUMBER_PAD_CHARACTERS = '0123456789*+,-./';
const NUMBER_PAD_SIGNS = ['Multiply', 'Add', 'Comma', 'Subtract', 'Decimal', 'Divide'];

function nameOf(keyCode: number): string {
  if (keyCode >= 48 && keyCode <= 57) return `Digit${keyCode - 48}`;
  if (keyCode >= 65 && keyCode <= 90) return `Key${String.fromCharCode(keyCode)}`;
  if (keyCode >= 112 && keyCode <= 135) return `F${keyCode - 111}`;
  const names = Object.entries(RUNS).map(([first, run]) => run.split(' ')[keyCode - Number(first)]);
  return names.find(Boolean) ?? '';
}

/** Both are empty for a number that is no key's. */
export function keyAndCodeOf(keyCode: number, withShift: boolean): { key: string; code: string } {
  const padIndex = keyCode - FIRST_ON_NUMBER_PAD;
  const onPad = NUMBER_PAD_CHARACTERS[padIndex];
  if (onPad) return { key: onPad, code: `Numpad${NUMBER_PAD_SIGNS[padIndex - 10] ?? onPad}` };
  const code = nameOf(keyCode);
  return { key: usCharacters(code)[withShift ? 1 : 0] ?? code, code };
}
