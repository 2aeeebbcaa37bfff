import type { Layout } from '../../../layouts/layout.js';
import type { Rule } from '../../../layouts/rule.js';
import type { FieldMethod } from '../method.js';
import { methodFromRules } from '../rules/method.js';

/** By language. Each is a download of its own. */
export const TABLES: Record<string, () => Promise<{ rules: Rule[] }>> = {
  am: () => import('./tables/am.js'),
  ar: () => import('./tables/ar.js'),
  be: () => import('./tables/be.js'),
  bg: () => import('./tables/bg.js'),
  bn: () => import('./tables/bn.js'),
  el: () => import('./tables/el.js'),
  fa: () => import('./tables/fa.js'),
  gu: () => import('./tables/gu.js'),
  he: () => import('./tables/he.js'),
  hi: () => import('./tables/hi.js'),
  hy: () => import('./tables/hy.js'),
  ka: () => import('./tables/ka.js'),
  kn: () => import('./tables/kn.js'),
  mk: () => import('./tables/mk.js'),
  ml: () => import('./tables/ml.js'),
  mr: () => import('./tables/mr.js'),
  ne: () => import('./tables/ne.js'),
  pa: () => import('./tables/pa.js'),
  ru: () => import('./tables/ru.js'),
  sr: () => import('./tables/sr.js'),
  ta: () => import('./tables/ta.js'),
  te: () => import('./tables/te.js'),
  uk: () => import('./tables/uk.js'),
};

/** Types nothing between two letters, and so keeps them from being read as one: `s_h` is сх. */
const BREAK = '_';

/** Before a digit or a sign that the table converts, the break gives that sign itself. */
function breakRules(rules: Rule[]): Rule[] {
  const signs = new Set([BREAK, ...rules.flatMap(({ keys }) => keys.match(/[^a-z]/gi) ?? [])]);
  return [
    ...[...signs].map((sign) => ({ keys: BREAK + sign, text: sign })),
    { keys: BREAK, text: BREAK, after: [''] },
    { keys: BREAK, text: '', final: BREAK },
  ];
}

export async function create({ lang }: Layout): Promise<FieldMethod[]> {
  const { rules } = await TABLES[lang]!();
  const method = methodFromRules('phonetic', [...rules, ...breakRules(rules)], lang);
  return [{ ...method, label: lang.toUpperCase() }];
}
