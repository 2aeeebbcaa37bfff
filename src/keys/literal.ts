// The compile-time check of shortcuts that are written as literals. It checks names, and leaves the rest to `parse`.
import type { PUNCTUATION_WORDS } from './punctuation.js';
import type {
  CODE_ALIASES,
  CODE_NAMES,
  RARE_KEY_ALIASES,
  RARE_KEY_NAMES,
  RARE_MODIFIER_WORDS,
} from './rare-vocabulary.js';
import type { COMMON_PUNCTUATION_WORDS, KEY_ALIASES, KEY_NAMES, MODIFIER_WORDS } from './vocabulary.js';

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Split<Text, By extends string, Found = never> = Text extends `${infer Word}${By}${infer Rest}`
  ? Split<Rest, By, Found | Word>
  : Found | Text;
type BeforeColon<Entry> = Entry extends `${infer Word}:${string}` ? Word : Entry;

type Digit = Characters<'0123456789'>;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type Vocabulary =
  | typeof KEY_NAMES
  | typeof KEY_ALIASES
  | typeof COMMON_PUNCTUATION_WORDS
  | typeof PUNCTUATION_WORDS
  | typeof MODIFIER_WORDS
  | typeof CODE_NAMES
  | typeof CODE_ALIASES
  | typeof RARE_KEY_NAMES
  | typeof RARE_KEY_ALIASES
  | typeof RARE_MODIFIER_WORDS;

type KnownWord =
  | ''
  | 'leader'
  | Letter
  | Digit
  | BeforeColon<Split<Split<Lowercase<Vocabulary>, '\n'>, ' '>>
  | `key${Letter}`
  | `${'digit' | 'numpad'}${Digit}`
  | `f${Exclude<Digit, '0'> | `${1 | 2}${Digit}` | `3${0 | 1 | 2 | 3 | 4 | 5}`}`;

/** The runs of letters, digits and underscores in a text. `<name>` is left out: it may be an alias of the page's own. */
type Words<Text, Word extends string = '', Found = never> = Text extends `${infer First}${infer Rest}`
  ? First extends Letter | Digit | '_'
    ? Words<Rest, `${Word}${First}`, Found>
    : Words<
        Text extends `<${infer Name}>${infer After}`
          ? Name extends `${string}${' ' | '-'}${string}`
            ? Rest
            : After
          : Rest,
        '',
        Found | Word
      >
  : Found | Word;

/** An underscore is part of a name such as `num_1`, and otherwise a key of its own. */
type UnknownParts<Word> = Exclude<Split<Exclude<Word, KnownWord>, '_'>, KnownWord>;

/** Text that is only partly known, such as `ctrl+${string}`, can't be checked. */
type UnknownWords<Text> = Text extends string
  ? Record<never, never> extends Record<Text, true>
    ? never
    : UnknownParts<Words<Lowercase<Text>>>
  : never;

type UnknownIn<K> = UnknownWords<K extends readonly string[] ? K[number] : K>;

/** `K` itself, or a message that no shortcut is assignable to. */
export type Checked<K> = [UnknownIn<K>] extends [never] ? K : `Unknown key name: ${UnknownIn<K> & string}`;

/** An object whose property names are checked as shortcuts. */
export type CheckedMap<Names extends string | number, Value> = {
  [Name in Names]: [UnknownWords<Name>] extends [never] ? Value : Checked<Name>;
};
