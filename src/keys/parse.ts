import { learnAllNames } from './all-names.js';
import type { Keys, Sequence } from './chord.js';
import { type ParseOptions, readShortcut } from './grammar.js';

export type { ParseOptions };

/** Reads a shortcut into plain data: its alternatives, each a list of chords. Throws a `HotkeyError` if it can't. */
export function parse(keys: Keys, options?: ParseOptions): Sequence[] {
  learnAllNames();
  return readShortcut(keys, options);
}
