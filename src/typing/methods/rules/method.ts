import type { Rule } from '../../../layouts/rule.js';
import type { FieldMethod, Outcome } from '../method.js';
import { RuleReader, WORD_CHARACTER } from './reader.js';
import { spellStart } from './spelling.js';

/** Past this many keys with no space, the start of the word is committed. */
const MOST_KEYS = 64;

/** The keys without the last letter that they typed, however many it took. */
function withoutLastLetter(reader: RuleReader, keys: string): string {
  const pieces = reader.split(keys);
  const texts = reader.write(pieces);
  while (texts.at(-1) === '') texts.pop();
  texts.pop();
  // A key that was silent before that letter would show at the end of the word, as the _ of s_h does.
  while (texts.at(-1) === '' && pieces[texts.length - 1]!.rule.final) texts.pop();
  const kept = pieces.slice(0, texts.length);
  return kept.map((piece) => piece.keys).join('');
}

/** Commits all but the last piece of a long run, at a place where that piece does not depend on the rest. */
function withinLimit(reader: RuleReader, keys: string): Outcome<string> {
  if (keys.length <= MOST_KEYS) return { state: keys };
  const pieces = reader.split(keys);
  const texts = reader.write(pieces);
  const last = pieces.at(-1)!;
  const standsAlone = reader.split(last.keys)[0]!.rule.text === last.rule.text;
  const mustCommit = keys.length > 2 * MOST_KEYS;
  if (standsAlone) return { state: last.keys, commit: texts.slice(0, -1).join('') };
  return mustCommit ? { state: '', commit: texts.join('') } : { state: keys };
}

/** The letter that one more key would add or change. */
function legendFor(reader: RuleReader, keys: string, text: string): string | undefined {
  if (!reader.uses(text)) return undefined;
  const texts = reader.write(reader.split(keys + text), { goesOn: true });
  // A consonant's own vowel adds nothing, and leaves that consonant.
  const letter = texts.at(-1) || (/\p{L}/u.test(text) ? texts.at(-2) : undefined);
  // The virama that joins a consonant to the one before is not part of it.
  const shown = letter?.replace(/^\p{M}(?=\p{L})/u, '');
  return shown === text ? undefined : shown;
}

/** Types by a table of rules. The state is the keys of the word so far, which are read anew at each key. */
export function methodFromRules(script: string, rules: readonly Rule[], lang: string): FieldMethod<string> {
  const reader = new RuleReader(rules, lang);
  return {
    pendingIn: 'field',
    script,
    initial: '',
    pending: (keys) => reader.convert(keys),
    finish: (keys) => reader.convert(keys),
    legend: (keys, text) => legendFor(reader, keys, text),

    key(keys, { key, text = '' }) {
      if (key === 'Backspace') return { state: withoutLastLetter(reader, keys) };
      return WORD_CHARACTER.test(text) || reader.uses(text) ? withinLimit(reader, keys + text) : undefined;
    },

    spell(text) {
      const spelling = spellStart(reader, text);
      return spelling && { ...spelling, script };
    },
  };
}
