import type { Modifier, Sequence } from './chord.js';
import { COMMON_PUNCTUATION_WORDS, KEY_ALIASES, KEY_NAMES, MODIFIER_WORDS } from './vocabulary.js';

/** Reads `word:value` pairs into a table by lower-case word. A word with no value stands for itself. */
export function tableOf<Value extends string>(...lists: string[]): Map<string, Value> {
  const table = new Map<string, Value>();
  for (const entry of lists.join(' ').split(/\s/)) {
    const colon = entry.indexOf(':');
    const word = colon < 0 ? entry : entry.slice(0, colon);
    table.set(word.toLowerCase(), entry.slice(colon + 1) as Value);
  }
  return table;
}

export const MODIFIERS_BY_WORD = /* @__PURE__ */ tableOf<Modifier>(MODIFIER_WORDS);
export const KEYS_BY_WORD = /* @__PURE__ */ tableOf(KEY_NAMES, KEY_ALIASES, COMMON_PUNCTUATION_WORDS);
export const CODES_BY_WORD = new Map<string, string>();

export type Aliases = Readonly<Record<string, string>>;

/** The tables start with what a usual keyboard has. `all-names.ts` adds the rest, and a reader of every notation. */
export const lexicon: { readAny?(text: string, aliases: Aliases): Sequence[] } = {};

const FUNCTION_KEY = /^f([1-9]|[12]\d|3[0-5])$/;
const NUMBERED_CODE = /^(key[a-z]|(digit|numpad)\d)$/;
const BRACKETED = /^\[\w+]$/;

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Lower case, but Turkish İ becomes a plain i, with no combining dot left over. */
export const foldCase = (text: string): string => (text === 'İ' ? 'i' : text.toLowerCase());

/** One character, with any marks on it. */
export const isCharacter = (text: string): boolean => text.length === 1 || /^.\p{M}*$/u.test(text);

export const isPosition = (key: string): boolean => key.length > 1 && key.startsWith('[');

/** `[KeyW]` as `KeyW`. Other codes keep their brackets, because most of them are key names too. */
export const bareKey = (key: string): string => key.replace(/^\[((?:Key|Digit|Numpad).+)]$/, '$1');

const namedKey = (word: string): string | undefined =>
  FUNCTION_KEY.test(word) ? capitalize(word) : KEYS_BY_WORD.get(word);

/** A code that is no key's name, such as `KeyW` or `ShiftLeft`. */
function namedCode(word: string): string | undefined {
  if (!NUMBERED_CODE.test(word)) return CODES_BY_WORD.get(word);
  return capitalize(word.slice(0, -1)) + word.slice(-1).toUpperCase();
}

/** A key's own name is its code too, as in `[Enter]`. An alias such as `esc` is not. */
function codeOfNamedKey(word: string): string | undefined {
  const name = namedKey(word);
  return name?.toLowerCase() === word ? name : undefined;
}

const positionAt = (code: string | undefined): string | undefined => code && `[${code}]`;

/** The key that a word of a shortcut means, as a `Chord` holds it. */
export function keyFor(written: string): string | undefined {
  const word = foldCase(written);
  if (isCharacter(word)) return KEYS_BY_WORD.get(word) ?? word;
  if (!BRACKETED.test(word)) return namedKey(word) ?? positionAt(namedCode(word));
  const inner = word.slice(1, -1);
  return positionAt(namedCode(inner) ?? codeOfNamedKey(inner));
}
