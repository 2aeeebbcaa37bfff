// How the tables are written down.
import type { Rule } from '../../../layouts/rule.js';

/**
 * Reads entries such as `х h x kh`: a text, then each way to type it, the usual one first. Two spaces or a new line
 * end an entry. A mark is written on ◌, and a final form after a slash: `σ/ς s`.
 */
export function chart(entries: string): Rule[] {
  return entries
    .trim()
    .split(/\s{2,}|\n/)
    .flatMap((entry) => {
      const [forms = '', ...spellings] = entry.split(' ');
      const [text = '', final] = forms.replaceAll('◌', '').split('/');
      return spellings.map((keys) => ({ keys, text, final }));
    });
}

export const keysOf = (rules: Rule[]): string[] => rules.map(({ keys }) => keys);

/** The same rules, but only straight after one of `previous`. */
export function after(previous: Rule[], rules: Rule[]): Rule[] {
  const keys = keysOf(previous);
  return rules.map((rule) => ({ ...rule, after: keys }));
}

export const atStart = (rules: Rule[]): Rule[] => rules.map((rule) => ({ ...rule, after: [''] }));

/** A script's ten digits, each typed as `prefix` and the digit. */
export const digits = (zero: string, prefix = ''): Rule[] =>
  Array.from({ length: 10 }, (_, value) => ({
    keys: prefix + value,
    text: String.fromCharCode(zero.charCodeAt(0) + value),
  }));
