import { refuse, within } from '../../keys/error.js';
import { isObject } from '../../keys/json-file.js';
import type { Layout } from '../layout.js';
import { quote, readList, readText, refuseMisspeltFields } from '../own-values.js';
import type { Rule } from '../rule.js';

const FIELDS = ['keys', 'text', 'final', 'after'];
const MOST_RULES = 2000;
const MOST_KEYS = 16;

function readAfter(value: unknown): string[] | undefined {
  if (value === undefined || value === null) return undefined;
  const list = readList(typeof value === 'string' ? [value] : value, '"after"', 'texts', MOST_RULES);
  if (!list.length) refuse('"after" is empty, so the rule could never fit.');
  return list.map(
    (keys) => readText({ after: keys }, 'after') ?? refuse(`"after" must hold texts, not ${quote(keys)}.`),
  );
}

function readRule(value: unknown): Rule {
  if (!isObject(value)) refuse(`a rule must be an object with "keys" and "text", not ${quote(value)}.`);
  refuseMisspeltFields(value, FIELDS);
  const keys = readText(value, 'keys');
  if (!keys) refuse('"keys" is missing. It is what the keys type by themselves, such as "sh".');
  if (/\s/.test(keys)) refuse('"keys" cannot have a space, since that ends the word.');
  if (keys.length > MOST_KEYS) refuse(`"keys" is longer than ${MOST_KEYS} characters.`);
  const text = readText(value, 'text') ?? refuse('"text" is missing. It is what the keys are to give.');
  const after = readAfter(value.after);
  const final = readText(value, 'final');
  // A word with no text at all would not be kept.
  const canStartWord = !after || after.includes('');
  if (canStartWord && [text, final].includes(''))
    refuse(`"${text ? 'final' : 'text'}" can be empty only "after" another rule.`);
  return { keys, text, final, after };
}

function placeOf(rule: unknown, index: number): string {
  const keys = isObject(rule) && typeof rule.keys === 'string' ? ` (${quote(rule.keys)})` : '';
  return `rule ${index + 1}${keys}`;
}

/** Refuses a rule that could never fit: an earlier one takes its place, or it follows one that does not exist. */
function refuseIdleRules(rules: Rule[]): void {
  const known = new Set(rules.map(({ keys }) => keys));
  const firstSeen = new Map<string, number>();
  rules.forEach((rule, index) => {
    within(placeOf(rule, index), () => {
      const unknown = rule.after?.find((keys) => [...keys].length > 1 && !known.has(keys));
      if (unknown) refuse(`"after" names ${quote(unknown)}, and no rule has those keys.`);
      const condition = JSON.stringify([rule.keys, rule.after]);
      if (firstSeen.has(condition)) refuse(`these keys are already used by rule ${firstSeen.get(condition)}.`);
      firstSeen.set(condition, index + 1);
    });
  });
}

/** `value` is a list of rules, or an object from keys to text. */
export function withRules(layout: Layout, value: unknown): Layout {
  const list = isObject(value) ? Object.entries(value).map(([keys, text]) => ({ keys, text })) : value;
  const given = readList(list, '"rules"', 'rules', MOST_RULES);
  const rules = given.map((rule, index) => within(placeOf(rule, index), () => readRule(rule)));
  refuseIdleRules(rules);
  return rules.length ? { ...layout, rules, method: 'rules', modeKey: 'ModeChange' } : layout;
}
