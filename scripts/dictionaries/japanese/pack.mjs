// Writes what src/typing/methods/kanji/packed.ts describes.
import { toKatakana } from './mozc-words.mjs';

const COST_UNIT = 160;
/** Dearer pairs of classes are as good as impossible, and one value for them all packs better. */
const HIGHEST_PAIR_COST = 11000;
const ZERO = 0x28;
const LONGEST_SHARED_START = 7;
const HIRAGANA = Array.from({ length: 86 }, (_, index) => String.fromCharCode(0x3041 + index));

/** The kana that take one byte in a reading, in the order of their numbers. */
export const ALPHABET = [...HIRAGANA, 'ー'];
/** A text with one of these can't be packed. */
export const MARKS = /[ ,*+=]/;

const packNumber = (number) => String.fromCharCode(ZERO + number);
export const costInUnits = (cost) => Math.max(0, Math.round(cost / COST_UNIT));
export const packCosts = (costs) => Array.from(costs, (cost) => packNumber(costInUnits(cost))).join('');

function sharedStart(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function packReading(reading, before = '') {
  const shared = Math.min(sharedStart(reading, before), LONGEST_SHARED_START);
  const rest = reading.slice(shared).replace(/[ぁ-ゖー]/g, (kana) => packNumber(ALPHABET.indexOf(kana)));
  return String.fromCharCode(0x20 + shared) + rest;
}

function packText({ reading, text }, before) {
  if (text === reading) return '';
  if (text === toKatakana(reading)) return '*';
  if (text === before?.text) return '=';
  const ending = sharedStart([...text].reverse(), [...reading].reverse());
  return text.slice(0, text.length - ending) + '+'.repeat(ending);
}

/** Likeliest first, but with the words of one text together. */
function inPackingOrder(homophones) {
  const sorted = homophones.toSorted((a, b) => a.rarity - b.rarity);
  const texts = sorted.map(({ text }) => text);
  return sorted.sort((a, b) => texts.indexOf(a.text) - texts.indexOf(b.text));
}

const sidesOf = ({ left, right }) => packNumber(left) + packNumber(right);

export function packVolume(words) {
  const byReading = new Map();
  const uses = new Map();
  for (const word of words) {
    byReading.set(word.reading, [...(byReading.get(word.reading) ?? []), word]);
    uses.set(sidesOf(word), (uses.get(sidesOf(word)) ?? 0) + 1);
  }
  const readings = [...byReading.keys()].sort();
  const groups = readings.map((reading) => inPackingOrder(byReading.get(reading)));
  const sides = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a));
  const kinds = new Map(sides.map((pair, kind) => [pair, packNumber(kind)]));
  const inOrder = groups.flat();
  return {
    readings: readings.map((reading, index) => packReading(reading, readings[index - 1])).join(''),
    texts: groups.map((group) => `${group.map((word, index) => packText(word, group[index - 1])).join()} `).join(''),
    kinds: inOrder.map((word) => kinds.get(sidesOf(word))).join(''),
    costs: packCosts(inOrder.map(({ cost }) => cost)),
    sides: sides.join(''),
  };
}

export const packPairs = ({ costs, breaks }) => ({
  classCount: costs.length,
  pairCosts: costs.map((row) => packCosts(row.map((cost) => Math.min(cost, HIGHEST_PAIR_COST)))).join(''),
  breaks: breaks.flatMap((row) => row.map((isBreak) => (isBreak ? '|' : '-'))).join(''),
});
