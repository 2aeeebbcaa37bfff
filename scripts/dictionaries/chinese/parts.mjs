// Splits words into downloads by how much they help, and never by their keys, which would tell a host what is typed.
import { Tally, groupBy } from './tally.mjs';

/** Added to each word's cost, and to each lone character's, as the sources count many fragments as words. */
const WORD_COST = 0.7;
const CHARACTER_COST = 0.3;
/** A word that another of the same sound always beats is only ever picked from the list. */
const BEATEN_WORTH = 0.25;

export const isSingle = ({ reading }) => !reading.includes(' ');

export const costOf = (word) => -Math.log(word.probability) + WORD_COST + (isSingle(word) ? CHARACTER_COST : 0);

/** How much likelier a word is than its likeliest two halves, in nats. 他的 adds little to 他 and 的. */
function gainOf({ text, probability }, byText) {
  const splits = Array.from({ length: text.length - 1 }, (_, index) => index + 1);
  const asHalves = Math.max(0, ...splits.map((at) => byText.of(text.slice(0, at)) * byText.of(text.slice(at))));
  return Math.min(8, Math.max(0.5, Math.log(probability / asHalves) + WORD_COST));
}

function byWorth(words) {
  const byText = new Tally();
  for (const { text, probability } of words) byText.add(text, probability);
  const sorted = words.toSorted((a, b) => b.probability - a.probability);
  const likeliest = new Set([...groupBy(sorted, ({ reading }) => reading).values()].map(([first]) => first));

  function worthOf(word) {
    const worth = word.probability * gainOf(word, byText);
    return isSingle(word) || likeliest.has(word) ? worth : worth * BEATEN_WORTH;
  }

  const worths = new Map(sorted.map((word) => [word, worthOf(word)]));
  return sorted.sort((a, b) => worths.get(b) - worths.get(a));
}

/** Lists of so many words each. The second also takes every character that the first has left. */
export function splitIntoParts(words, [firstCount, ...laterCounts]) {
  const ranked = byWorth(words);
  const rest = ranked.slice(firstCount);
  const phrases = rest.filter((word) => !isSingle(word));
  const [second, ...others] = laterCounts.map((count) => phrases.splice(0, count));
  return [ranked.slice(0, firstCount), [...rest.filter(isSingle), ...second], ...others];
}
