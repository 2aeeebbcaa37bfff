import type { Modifier } from './chord.js';
import { CODE_NAMES, KEY_ALIASES, KEY_NAMES, MODIFIER_WORDS, PUNCTUATION_WORDS } from './vocabulary.js';

/** Reads `word:value` pairs into a table by lower-case word. A word with no value stands for itself. */
function tableOf<Value extends string>(...lists: string[]): Map<string, Value> {
  const entries = lists.flatMap((list) => list.split(/\s/)).map((entry) => entry.split(/:(.+)/));
  return new Map(entries.map(([word = '', value = word]) => [word.toLowerCase(), value as Value]));
}

export const MODIFIERS_BY_WORD = /* @__PURE__ */ tableOf<Modifier>(MODIFIER_WORDS);
export const KEYS_BY_WORD = /* @__PURE__ */ tableOf(KEY_NAMES, KEY_ALIASES, PUNCTUATION_WORDS);
const CODES_BY_WORD = /* @__PURE__ */ tableOf(CODE_NAMES);

const NUMBERED_KEY = /^(f([1-9]|[12]\d|3[0-5])|soft[1-4]|favorite(clear|recall|store)[0-3])$/;
const NUMBERED_CODE = /^(key[a-z]|(digit|numpad)\d)$/;

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Lower case, but Turkish İ becomes a plain i, with no combining dot left over. */
export const foldCase = (text: string): string => (text === 'İ' ? 'i' : text.toLowerCase());

/** One character, with any marks on it. */
export const isCharacter = (text: string): boolean => text.length === 1 || /^.\p{M}*$/u.test(text);

export const isPosition = (key: string): boolean => key.length > 1 && key.startsWith('[');

function namedKey(word: string): string | undefined {
  if (!NUMBERED_KEY.test(word)) return KEYS_BY_WORD.get(word);
  return capitalize(word).replace(/clear|recall|store/, capitalize);
}

function positionOf(word: string): string | undefined {
  const code = NUMBERED_CODE.test(word)
    ? capitalize(word.slice(0, -1)) + word.slice(-1).toUpperCase()
    : CODES_BY_WORD.get(word);
  return code && `[${code}]`;
}

/** The key that a word of a shortcut means, as a `Chord` holds it. */
export function keyFor(written: string): string | undefined {
  const word = foldCase(written);
  const code = /^\[(\w+)]$/.exec(word)?.[1];
  if (!code) return namedKey(word) ?? positionOf(word) ?? (isCharacter(word) ? word : undefined);
  const name = namedKey(code);
  return positionOf(code) ?? (name?.toLowerCase() === code ? `[${name}]` : undefined);
}

/** `comma` for `,`; any other key as it is. */
export function wordFor(key: string): string {
  if (key.length === 1) for (const [word, character] of KEYS_BY_WORD) if (character === key) return word;
  return key;
}
