// The words that no dictionary has: numbers, Latin letters, signs, and foreign words in katakana.
import { toKatakana } from '../kana/katakana.js';
import { numberForms, toFullWidth } from './forms.js';
import type { Grammar } from './grammar.js';
import type { WordClass } from './packed.js';
import { spokenNumbersAt } from './spoken-numbers.js';
import { LONGEST_READING, type Word } from './volume.js';

/** About one noun in 400 is taken to be an unknown one in katakana. */
const KATAKANA_COST = 19;
const AS_TYPED_COST = 10;
/** About what the dictionary has for a single digit. */
const SPOKEN_NUMBER_COST = 20;
/** A character that is left as it is, when nothing else will do. */
const LAST_RESORT_COST = 80;

const NUMBER = /^\d+(?:[.,:]\d+)*/;
const LATIN = /^[a-z]+/i;
/** These lean on the kana before them. */
const NO_WORD_START = /^[ぁぃぅぇぉっゃゅょゎんー]/;

const SIGN_FORMS: Record<string, string> = {
  '。': '．',
  '、': '，',
  '「': '『【〈《',
  '」': '』】〉》',
  '・': '／',
  ー: '−―',
};

const wordOf = (reading: string, text: string, { left, right, cost }: WordClass, extraCost: number): Word => ({
  reading,
  text,
  left,
  right,
  cost: cost + extraCost,
});

function katakanaWords(rest: string, grammar: Grammar): Word[] {
  const words: Word[] = [];
  const katakana = toKatakana(rest.slice(0, LONGEST_READING));
  let cost = KATAKANA_COST;
  for (let length = 1; length <= katakana.length; length++) {
    const kanaCost = grammar.katakanaCost(rest.charAt(length - 1));
    if (kanaCost === undefined) break;
    cost += kanaCost;
    words.push(wordOf(rest.slice(0, length), katakana.slice(0, length), grammar.noun, cost));
  }
  return words;
}

function spokenNumberWords(rest: string, grammar: Grammar): Word[] {
  return spokenNumbersAt(rest).flatMap(({ reading, value }) =>
    numberForms(`${value}`).map((text, rank) => wordOf(reading, text, grammar.number, SPOKEN_NUMBER_COST + rank)),
  );
}

/** What the start of `rest` may be. There is always an answer, so that any text can be converted. */
export function unknownWordsAt(rest: string, grammar: Grammar): Word[] {
  const inOrder = (texts: string[], wordClass: WordClass, cost: number): Word[] =>
    texts.map((text, rank) => wordOf(texts[0]!, text, wordClass, cost + rank));

  const number = NUMBER.exec(rest)?.[0];
  if (number) return inOrder(numberForms(number), grammar.number, AS_TYPED_COST);
  const latin = LATIN.exec(rest)?.[0];
  if (latin) return inOrder([latin, toFullWidth(latin)], grammar.noun, AS_TYPED_COST);

  const first = rest.charAt(0);
  const asItIs = inOrder([first, toFullWidth(first), ...(SIGN_FORMS[first] ?? '')], grammar.sign, LAST_RESORT_COST);
  if (NO_WORD_START.test(rest)) return asItIs;
  return [...asItIs, ...katakanaWords(rest, grammar), ...spokenNumberWords(rest, grammar)];
}
