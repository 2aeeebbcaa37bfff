// Which words earn their bytes: the frequent ones, unless conversion does as well without them.
import { costOf } from './costs.mjs';

/** A word that is this much cheaper than its two halves is worth its whole frequency. */
const FULL_GAIN = 3000;
/** The worth of a word that is never the first candidate. It is still wanted in the list. */
const RUNNER_UP_WORTH = 0.15;

/** The likeliest of the words that have become alike by the merging of their classes. */
function withoutRepeats(words) {
  const distinct = new Map();
  for (const word of words) {
    const name = [word.reading, word.text, word.left, word.right].join();
    if (!distinct.has(name)) distinct.set(name, word);
  }
  return [...distinct.values()];
}

function* halvesOf({ reading, text }, known) {
  for (let cut = 1; cut < reading.length; cut++) {
    const heads = known.get(reading.slice(0, cut));
    const tails = known.get(reading.slice(cut));
    if (!heads || !tails) continue;
    for (let textCut = 1; textCut < text.length; textCut++) {
      for (const head of heads.get(text.slice(0, textCut)) ?? []) {
        for (const tail of tails.get(text.slice(textCut)) ?? []) yield [head, tail];
      }
    }
  }
}

/** From 0 to 1: how much of the word is not already given by two likelier ones in a row. */
function gainOverHalves(word, known, costs) {
  let gain = FULL_GAIN;
  for (const [head, tail] of halvesOf(word, known)) {
    if (tail.right !== word.right) continue;
    const asHalves = costs[0][head.left] + head.cost + costs[head.right][tail.left] + tail.cost;
    gain = Math.min(gain, asHalves - costs[0][word.left] - word.cost);
  }
  return gain / FULL_GAIN;
}

/** The most useful first. Only the `count` likeliest words are looked at. */
export function rankWords(words, costs, count) {
  const likeliest = withoutRepeats(words.toSorted((a, b) => a.rarity - b.rarity).slice(0, count));
  /** By reading, then by text. */
  const known = new Map();
  const contests = new Set();
  const ranked = [];
  for (const word of likeliest) {
    const gain = gainOverHalves(word, known, costs);
    if (gain <= 0) continue;
    const contest = [word.reading, word.left, word.right].join();
    const worth = contests.has(contest) ? gain * RUNNER_UP_WORTH : gain;
    contests.add(contest);
    ranked.push({ ...word, rank: word.rarity + costOf(worth) });

    if (!known.has(word.reading)) known.set(word.reading, new Map());
    const byText = known.get(word.reading);
    byText.set(word.text, [...(byText.get(word.text) ?? []), word]);
  }
  return ranked.sort((a, b) => a.rank - b.rank);
}
