import type { Keys, Sequence } from './chord.js';
import { refuse } from './error.js';
import { type Aliases, lexicon } from './names.js';
import { readPlain } from './plain-shortcut.js';

export interface ParseOptions {
  /** Names of your own for a key or a chord, such as `{ leader: 'space', hyper: 'ctrl+alt+shift+meta' }`. */
  aliases?: Aliases;
}

function readText(text: string, aliases: Aliases): Sequence[] {
  // An alias may have the name of a key.
  const plain = Object.keys(aliases).length ? undefined : readPlain(text);
  return plain ?? lexicon.readAny?.(text, aliases) ?? refuse(`The shortcut "${text}" needs a file that hasn't loaded.`);
}

/** `parse`, with as much of the grammar as has been learnt so far. */
export function readShortcut(keys: Keys, { aliases = {} }: ParseOptions = {}): Sequence[] {
  return Array.isArray(keys)
    ? keys.flatMap((text: string) => readText(text, aliases))
    : readText(keys as string, aliases);
}
