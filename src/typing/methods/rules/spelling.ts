import type { Rule } from '../../../layouts/rule.js';
import { type RuleReader, WORD_CHARACTER } from './reader.js';

/** A word, with any apostrophe inside it, or else one character. */
const START = new RegExp(`^\\p{L}(${WORD_CHARACTER.source}|'(?=\\p{L})){0,30}|^.`, 'u');

/** A consonant's own vowel comes first, as schemes write it: kaM, not kM. Then what types most, so a break comes last. */
const rankOf = ({ keys, text }: Rule): number => (!text && /\p{L}/u.test(keys) ? Number.MAX_SAFE_INTEGER : text.length);

/** The keys of the rules that may type the start of `rest`, best first. */
function ruleKeys(reader: RuleReader, rest: string): string[] {
  const small = reader.small(rest);
  const fits = (form?: string): boolean => form !== undefined && (rest.startsWith(form) || small.startsWith(form));
  const rules = reader.rules.filter(({ text, final }) => fits(text) || fits(final));
  const keys = rules.sort((a, b) => rankOf(b) - rankOf(a)).map((rule) => rule.keys);
  const isCapital = /^\p{Lu}/u.test(rest);
  const shifted = isCapital ? keys.map((run) => run.replace(/\p{L}/u, (key) => reader.capital(key))) : [];
  return [...new Set([...shifted, ...keys])];
}

/** Searches for keys that type just this word. Each step is checked by reading the keys, so no digraph slips in. */
function keysFor(reader: RuleReader, word: string, nextKeys: (rest: string) => string[]): string | undefined {
  const tried = new Set<string>();
  // Whether a piece is in capitals, and whether σ is ς, can depend on what follows it.
  const folded = reader.capital(word);

  function search(runs: string[], length: number): string | undefined {
    for (const run of nextKeys(word.slice(length))) {
      const keys = runs.join('') + run;
      const pieces = reader.split(keys);
      if (pieces.length !== runs.length + 1 || pieces.at(-1)!.keys !== run) continue;
      if (reader.convert(keys) === word) return keys;
      const text = reader.write(pieces, { goesOn: true }).join('');
      const step = `${text} ${run}`;
      if (tried.has(step) || !folded.startsWith(reader.capital(text))) continue;
      tried.add(step);
      const found = search([...runs, run], text.length);
      if (found) return found;
    }
    return undefined;
  }

  return search([], 0);
}

/** By rules alone if that can be done, and else with keys that type themselves. */
function spell(reader: RuleReader, text: string): string | undefined {
  const isPlainSign = !WORD_CHARACTER.test(text) && !reader.rules.some(({ keys }) => keys === text);
  if (isPlainSign && reader.uses(text)) return text;
  const byRules = keysFor(reader, text, (rest) => ruleKeys(reader, rest));
  if (byRules || !WORD_CHARACTER.test(text)) return byRules;
  return keysFor(reader, text, (rest) => [...[...rest].slice(0, 1), ...ruleKeys(reader, rest)]);
}

/** How to type the start of a text. That is a whole word, since its letters depend on each other. */
export function spellStart(reader: RuleReader, text: string): { text: string; keys: string } | undefined {
  const start = START.exec(text)?.[0];
  if (!start) return undefined;
  const keys = spell(reader, start);
  if (keys) return { text: start, keys };
  // With a letter that the table cannot type, as much as comes before it.
  return start.length > 1 ? spellStart(reader, start.slice(0, -1)) : undefined;
}
