import { groupBy } from '../../../keys/group-by.js';
import { casingOf } from '../../../layouts/casing.js';
import type { Rule } from '../../../layouts/rule.js';

/** A run of keys that one rule has read. A key that no rule reads is a piece that types itself. */
export interface Piece {
  keys: string;
  rule: Rule;
}

/** Letters, marks, the two joiners, and Hebrew's signs of abbreviation. */
export const WORD_CHARACTER = /[\p{L}\p{M}\p{Join_Control}\u05f3\u05f4]/u;
/** Georgian has capitals in Unicode, but no word starts with one. */
const HAS_CAPITAL = /\p{Changes_When_Titlecased}/u;

const firstOf = (text: string): string => String.fromCodePoint(text.codePointAt(0)!);
/** A rule that types nothing does not end a word. */
const isWithinWord = (text: string): boolean => !text || WORD_CHARACTER.test(firstOf(text));

function canFollow({ after }: Rule, previous?: Rule): boolean {
  if (!after || (previous && after.includes(previous.keys))) return true;
  return after.includes('') && !(previous && isWithinWord(previous.text));
}

const itself = (key: string): Rule => ({ keys: key, text: key });

/** The longest come first, and of those the ones with a condition. */
function compareRules(a: Rule, b: Rule): number {
  if (a.keys.length !== b.keys.length) return b.keys.length - a.keys.length;
  if (!a.after === !b.after) return 0;
  return a.after ? -1 : 1;
}

/** Reads keys by a table of rules. */
export class RuleReader {
  readonly rules: readonly Rule[];

  readonly #locale: string;
  /** By their first key in small letters, in the order in which they are tried. */
  readonly #byFirstKey: Map<string, Rule[]>;
  readonly #keys: Set<string>;

  constructor(rules: readonly Rule[], lang: string) {
    this.rules = rules;
    this.#locale = casingOf(lang);
    this.#keys = new Set(rules.flatMap(({ keys, after = [] }) => [...this.small(keys + after.join(''))]));
    this.#byFirstKey = groupBy([...rules].sort(compareRules), ({ keys }) => [this.small(firstOf(keys))]);
  }

  small(text: string): string {
    // This runs for each key of each cap's legend, and the plain method is many times quicker.
    return this.#locale === 'en' ? text.toLowerCase() : text.toLocaleLowerCase(this.#locale);
  }

  capital(text: string): string {
    return text.toLocaleUpperCase(this.#locale);
  }

  /** Whether some rule has a use for what a key types. */
  uses(text: string): boolean {
    return [...this.small(text)].some((key) => this.#keys.has(key));
  }

  split(keys: string): Piece[] {
    const pieces: Piece[] = [];
    let rest = keys;
    while (rest) {
      const rule = this.#ruleFor(rest, pieces.at(-1)?.rule);
      pieces.push({ keys: rest.slice(0, rule.keys.length), rule });
      rest = rest.slice(rule.keys.length);
    }
    return pieces;
  }

  /** The text of each piece. With `goesOn`, the last one is not taken to end its word. */
  write(pieces: Piece[], { goesOn = false } = {}): string[] {
    const texts: string[] = [];
    let isAtEnd = !goesOn;
    for (let index = pieces.length - 1; index >= 0; index--) {
      const { text, final = text } = pieces[index]!.rule;
      const form: string = isAtEnd ? final : text;
      texts.unshift(this.#inCase(form, pieces, index));
      isAtEnd = !isWithinWord(form);
    }
    return texts;
  }

  convert(keys: string): string {
    return this.write(this.split(keys)).join('');
  }

  /**
   * Where the text has capitals, keys match in either case. Elsewhere a capital is a key of its own, as T and t are in
   * ITRANS, and stands for its small letter only if no rule starts with it.
   */
  #ruleFor(keys: string, previous?: Rule): Rule {
    const first = firstOf(keys);
    const smallKeys = this.small(keys);
    const rules = this.#byFirstKey.get(firstOf(smallKeys)) ?? [];
    const exactly = (typed: string): Rule | undefined =>
      rules.find((rule) => typed.startsWith(rule.keys) && canFollow(rule, previous));

    const exact = exactly(keys);
    if (keys === smallKeys) return exact ?? itself(first);
    const inAnyCase = rules.find(
      (rule) => smallKeys.startsWith(rule.keys) && HAS_CAPITAL.test(rule.text) && canFollow(rule, previous),
    );
    if (inAnyCase && inAnyCase.keys.length > (exact?.keys.length ?? 0)) return inAnyCase;
    return exact ?? exactly(this.small(first) + keys.slice(first.length)) ?? itself(first);
  }

  /** A capital key gives a capital. Among capitals, so does a sign such as ' for ь, and ու becomes ՈՒ and not Ու. */
  #inCase(text: string, pieces: Piece[], index: number): string {
    if (!HAS_CAPITAL.test(text)) return text;
    const isShifted = (at: number): boolean => !!pieces[at] && pieces[at].keys !== pieces[at].rule.keys;
    const { keys } = pieces[index]!;
    if (!/\p{L}/u.test(keys)) return isShifted(index - 1) && isShifted(index - 2) ? this.capital(text) : text;
    if (!isShifted(index)) return text;
    const isAmongCapitals = isShifted(index - 1) || isShifted(index + 1) || /\p{Lu}{2}/u.test(keys);
    return isAmongCapitals ? this.capital(text) : text.replace(HAS_CAPITAL, (letter) => this.capital(letter));
  }
}
