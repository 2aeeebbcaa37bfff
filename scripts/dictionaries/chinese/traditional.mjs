// Traditional words, as Taiwan writes them, from the Simplified ones.
import { sum } from '../../lib/sum.mjs';
import { isSingle } from './parts.mjs';
import { OpenCC, guessReading, openccTable, unihan } from './sources.mjs';
import { EVERYDAY_FORMS, ONLY_IN_WORDS, READINGS, WORDS } from './taiwan.mjs';
import { Tally, Words, groupBy } from './tally.mjs';

/** The share of a word's probability that goes to each of its other forms. */
const STANDARD_FORM = 0.15;
const REGIONAL_WORD = 0.7;
const TAIWAN_READING = 0.5;
const HONG_KONG_FORM = 0.05;
const UNSEEN_FORM = 1e-4;
/** Behind every Traditional character, but still there to be chosen. */
const SIMPLIFIED_CHARACTER = 1e-10;

const toTaiwan = OpenCC.Converter({ from: 'cn', to: 'tw' });
const toHongKong = OpenCC.Converter({ from: 'cn', to: 'hk' });
const toSimplified = OpenCC.Converter({ from: 'tw', to: 'cn' });
const toStandard = OpenCC.Converter({ from: 'cn', to: 't' });

const everydayForm = (text) => EVERYDAY_FORMS.reduce((form, [from, to]) => form.replaceAll(from, to), text);

/** Converts the words of several characters. It counts what each character becomes, by `发fa髮`. */
function addPhrases(words, phrases, regionalWords) {
  const forms = new Tally();
  for (const { text, reading, probability } of phrases) {
    const standard = toTaiwan(text);
    const usual = everydayForm(standard);
    const syllables = reading.split(' ');
    if ([...usual].length !== syllables.length) continue;
    words.add(usual, reading, probability);
    if (standard !== usual) words.add(standard, reading, probability * STANDARD_FORM);
    const regional = regionalWords.get(toStandard(text));
    if (regional) words.add(regional, guessReading(toSimplified(regional)), probability * REGIONAL_WORD);
    for (const [index, form] of [...usual].entries())
      forms.add([...text][index] + syllables[index] + form, probability);
  }
  return forms;
}

/** A character such as 发 or 后 stands for several. They share its probability as they do in words. */
function addCharacters(words, characters, forms) {
  const variants = unihan('Variants');
  const seen = groupBy(forms.keys(), (key) => key.replace(/.$/u, ''));
  for (const { text, reading, probability } of characters) {
    const keys = seen.get(text + reading) ?? [];
    const total = sum(keys.map((key) => forms.of(key)));
    // Alone, a character is most often what OpenCC makes of it alone.
    const ownShare = keys.length ? 0.3 : 1;
    words.add(everydayForm(toTaiwan(text)), reading, probability * ownShare);
    for (const key of keys) words.add([...key].at(-1), reading, (probability * (1 - ownShare) * forms.of(key)) / total);
    if (toHongKong(text) !== toTaiwan(text)) words.add(toHongKong(text), reading, probability * HONG_KONG_FORM);
    const points = variants.get(text)?.kTraditionalVariant?.match(/(?<=U\+)\w{4}\b/g) ?? [];
    const others = [toTaiwan(text), ...points.map((point) => String.fromCodePoint(parseInt(point, 16)))];
    for (const other of others) if (other !== text) words.add(other, reading, probability * UNSEEN_FORM);
    words.add(text, reading, SIMPLIFIED_CHARACTER);
  }
}

function addTaiwanReadings(words) {
  const readings = READINGS.filter(({ character }) => !ONLY_IN_WORDS.includes(character));
  const taiwanSyllables = new Map(readings.map(({ character, syllable }) => [character, syllable]));
  for (const { text, reading, probability } of words.list()) {
    const syllables = reading.split(' ');
    const inTaiwan = [...text].map((character, index) => taiwanSyllables.get(character) ?? syllables[index]).join(' ');
    if (inTaiwan !== reading) words.add(text, inTaiwan, probability * TAIWAN_READING);
  }
}

export async function traditionalWords(simplified, syllables) {
  const words = new Words();
  const phrases = simplified.filter((word) => !isSingle(word));
  const forms = addPhrases(words, phrases, await openccTable('TWPhrases'));
  addCharacters(words, simplified.filter(isSingle), forms);
  for (const [text, reading, inMillion] of WORDS) words.add(text, reading, inMillion / 1e6);
  addTaiwanReadings(words);

  const known = new Set(syllables);
  const isTypable = ({ text, reading }) =>
    /^\p{Script=Han}+$/u.test(text) && reading.split(' ').every((syllable) => known.has(syllable));
  return words.list().filter(isTypable);
}
