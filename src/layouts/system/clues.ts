// What a page can learn of a visitor's keyboard.
import { foldCase } from '../../keys/names.js';
import { SHIFT, type Stroke } from '../../keys/stroke.js';

/** What one key of the real keyboard gives. */
export interface Clue {
  code: string;
  /** A character, or `Dead`. */
  key: string;
  shift?: boolean;
}

export interface Evidence {
  /** The keys that have been pressed, oldest first. */
  pressed: Clue[];
  /** What `getLayoutMap()` says. Beside a Russian layout, that is the visitor's Latin one. */
  mapped: Clue[];
}

/** Caps Lock counts as Shift on the letter keys: on a Hebrew layout, both give Latin capitals. */
export function clueOf({ code, key, eventKey, modifiers }: Stroke): Clue {
  const isCapital = code.startsWith('Key') && key !== eventKey;
  return { code, key, shift: modifiers === SHIFT || isCapital };
}

/** Whether a key that gives `legend` could have sent a press. The press may carry a dead key's accent. */
export function explainsPress(legend: string, { key }: Clue): boolean {
  const [expected, sent] = [foldCase(legend), foldCase(key)];
  return expected === sent || expected === sent.normalize('NFD').replace(/(?<=^\p{L})\p{M}+$/u, '');
}

/** The same for an entry of the map, which has a dead key's accent, each platform in its own way. */
export const explainsEntry = (legend: string, { key }: Clue): boolean =>
  legend === 'Dead' ? !/[\p{Ll}\d]/u.test(key) : foldCase(legend) === foldCase(key);
