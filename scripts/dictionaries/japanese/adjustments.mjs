// Where we depart from Mozc, whose own program makes up for these in later passes.
import { probabilityOf } from './costs.mjs';

/** Some of Mozc's word classes. */
export const CLASSES = { noun: 1847, number: 2037, sign: 2634 };
const NUMERALS = [CLASSES.number, 2038, 2039];
/** One class of each kind: 人, さん, 中, and two of counters. */
const SUFFIXES = [1947, 1993, 1996, 2004, 2012];
const FULL_STOP = 2635;
const COMMA = 2638;

/** Signs that the dictionary lacks, each with one that behaves like it. */
const SIGNS_LIKE = { '！': '。', '？': '。', '（': '「', '）': '」' };

export function adjustGrammar(grammar) {
  const { costs, breakRows, breakColumns } = grammar;
  const isAmong = (kinds, ids, id) => ids.some((other) => kinds[other] === kinds[id]);
  const isSuffix = (id) => isAmong(breakColumns, SUFFIXES, id);
  const isOneNumber = (before, after) => isAmong(breakRows, NUMERALS, before) && isAmong(breakColumns, NUMERALS, after);
  const chanceAfter = (before, id) => probabilityOf(costs[before][id]);
  return {
    ...grammar,
    /** Mozc cuts 7時 and 田中さん in two. */
    isBreak: (before, after) => grammar.isBreak(before, after) && !isSuffix(after) && !isOneNumber(before, after),
    /** Mozc lets a text start anywhere in a sentence. Half of the time, we expect the start of a clause. */
    startChance(id) {
      // Three special classes are free at the start. That is no probability, and would spread to their groups.
      if (costs[0][id] === 0) return 0;
      const anywhere = chanceAfter(0, id) * probabilityOf(grammar.startCost(id));
      return anywhere / 2 + chanceAfter(FULL_STOP, id) / 4 + chanceAfter(COMMA, id) / 4;
    },
  };
}

/** Such an entry hides the usual spelling of its parts, as in よろしくお願いします. */
const isLongPhraseInKana = ({ reading, text, left, right }) => text === reading && text.length > 7 && left !== right;

export function adjustWords(words) {
  const signs = Object.entries(SIGNS_LIKE).map(([sign, like]) => ({
    ...words.find(({ reading, text }) => reading === like && text === like),
    reading: sign,
    text: sign,
  }));
  return [...words.filter((word) => !isLongPhraseInKana(word)), ...signs];
}

/** Mozc counted web pages, where these are rarer than in what people write to each other. The list is model-written. */
const EVERYDAY = /^(?:昨日|会[いうえおっわ]|漢字|変換)$/;
const EVERYDAY_DISCOUNT = 1200;

export const favourEveryday = (word) =>
  EVERYDAY.test(word.text) ? { ...word, cost: word.cost - EVERYDAY_DISCOUNT } : word;

/** Forms that family names use and Mozc's table of variants lacks. The list is model-written. */
const NAME_VARIANTS = '﨑崎 𠮷吉 栁柳 濵浜 桒桑 瀨瀬 曻昇 邉辺'.split(' ').map((pair) => [...pair]);

/** Lists each variant under the readings of its usual form. */
export function withVariants(singleKanji, variants) {
  const all = [...variants, ...NAME_VARIANTS];
  return singleKanji.map(([reading, kanji]) => {
    const missing = all.filter(([variant, usual]) => kanji.includes(usual) && !kanji.includes(variant));
    return [reading, kanji + missing.map(([variant]) => variant).join('')];
  });
}
