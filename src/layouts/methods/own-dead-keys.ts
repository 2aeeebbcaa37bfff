import { refuse, within } from '../../keys/error.js';
import { isObject } from '../../keys/json-file.js';
import type { Layout } from '../layout.js';
import { impliedShiftOf, quote, readText } from '../own-values.js';

/** The marks of the accents that Unicode does not decompose into one. */
const MARKS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  ˆ: '\u0302',
  '~': '\u0303',
  '"': '\u0308',
  ˇ: '\u030c',
};

function marksOf(accents: string): string {
  const marks = [...accents].map((accent) => {
    const mark = MARKS[accent] ?? accent.normalize('NFKD').trim();
    if (!/^\p{M}+$/u.test(mark)) refuse('Unicode has no accent for it, so list what it makes, as in { "a": "á" }.');
    return mark;
  });
  return marks.join('');
}

/** What each letter becomes after an accent. A capital follows its small letter, unless it is listed itself. */
function readTable(value: unknown, accents: string, lang: string): Record<string, string> {
  if (value === true) return { '': marksOf(accents) };
  if (!isObject(value)) refuse(`it must be true, or an object such as { "a": "á" }, not ${quote(value)}.`);
  const entries = Object.keys(value).map((letter) => {
    const text = readText(value, letter);
    if (!letter || !text) refuse(`an entry needs a letter and a text, not ${quote(letter)}: ${quote(value[letter])}.`);
    return [letter, text] as const;
  });
  const capitals = entries.map((entry) => entry.map((text) => impliedShiftOf(text, lang)));
  return Object.fromEntries([...capitals, ...entries]) as Record<string, string>;
}

/** Makes a dead key of every level that types one of the accents. */
export function withDeadKeys(layout: Layout, deadKeys: unknown): Layout {
  if (!isObject(deadKeys)) refuse(`"deadKeys" must be an object such as { "´": true }, not ${quote(deadKeys)}.`);
  const typed = Object.values(layout.keys).flat();

  function readDeadKey(accents: string, value: unknown): Record<string, string> {
    const chain = [...accents];
    if (!chain.length || !chain.every((accent) => typed.includes(accent))) {
      refuse('no key in "rows" types this accent, which is one character.');
    }
    const steps = chain.length > 1 ? [chain.slice(0, -1).join(''), chain.at(-1)!] : [];
    const missing = steps.find((step) => !Object.hasOwn(deadKeys as object, step));
    if (missing) refuse(`a chain of accents needs ${quote(missing)} to be a dead key too.`);
    return readTable(value, accents, layout.lang);
  }

  const accents = Object.fromEntries(
    Object.entries(deadKeys).map(([name, value]) => [
      name,
      within(`dead key ${quote(name)}`, () => readDeadKey(name, value)),
    ]),
  );
  const isDead = (text: string): boolean => [...text].length === 1 && Object.hasOwn(accents, text);
  const keys = Object.entries(layout.keys).map(([code, levels]) => {
    const texts = levels as string[];
    return [code, texts.map((text) => (isDead(text) ? { dead: text } : text))] as const;
  });
  return { ...layout, keys: Object.fromEntries(keys), accents };
}
