// Simplified words and their probabilities: a mix of the sources, since each alone has the bias of its own texts.
import { readFileSync } from 'node:fs';
import { sum } from '../../lib/sum.mjs';
import { soundsOf } from './format.mjs';
import { guessReading, jiebaCounts, jiebaDocumentShares, rimeWords, unihan, vocabularyCounts } from './sources.mjs';
import { Tally, Words, groupBy } from './tally.mjs';

const LONGEST_WORD = 8;
/** What each of the everyday phrases gets at least. */
const EVERYDAY_PROBABILITY = 4e-6;
/** For a reading that the sources have only inside words. */
const UNSEEN_PROBABILITY = 1e-10;

const everydayPhrases = () =>
  readFileSync(new URL('everyday.txt', import.meta.url), 'utf8')
    .replace(/^#.*/gm, '')
    .trim()
    .split(/\s+/);

/** `sources` are pairs of a weight and a list of `[text, count]`. */
function mix(sources) {
  const mixed = new Tally();
  for (const [weight, counts] of sources) {
    const total = sum(counts.map(([, count]) => count));
    for (const [text, count] of counts) mixed.add(text, (weight * count) / total);
  }
  return mixed;
}

/** Whatever reading a character has in a word, it can also be typed alone by that. */
function addLoneReadings(words) {
  const sounds = new Set(words.list().flatMap((word) => soundsOf(word).map((sound) => sound.join(' '))));
  for (const sound of sounds) words.add(...sound.split(' '), UNSEEN_PROBABILITY);
}

export function simplifiedWords() {
  const rime = rimeWords();
  const rimeByText = groupBy(rime, ([text]) => text);
  const syllables = new Set(rime.flatMap(([, reading]) => reading.split(' ')));
  const mappings = unihan('OtherMappings');
  // The Table of General Standard Chinese Characters, which keeps out Traditional and Japanese words.
  const isStandard = (character) => mappings.get(character)?.kTGH && rimeByText.has(character);
  const standard = (counts) => counts.filter(([text]) => text.length <= LONGEST_WORD && [...text].every(isStandard));

  const probabilities = mix([
    [0.42, rime.map(([text, , count]) => [text, count])],
    [0.29, standard(jiebaCounts())],
    [0.13, standard(vocabularyCounts())],
    [0.09, standard(jiebaDocumentShares())],
  ]);
  const readings = new Map();
  for (const phrase of everydayPhrases()) {
    const [text, reading] = phrase.split(':');
    probabilities.add(text, EVERYDAY_PROBABILITY);
    if (reading) readings.set(text, reading.replaceAll("'", ' '));
  }

  const words = new Words();
  for (const [text, probability] of probabilities) {
    const rows = rimeByText.get(text) ?? [[text, readings.get(text) ?? guessReading(text), 1]];
    const total = sum(rows.map(([, , count]) => count));
    for (const [, reading, count] of rows) {
      const isTypable = reading.split(' ').every((syllable) => syllables.has(syllable));
      if (isTypable) words.add(text, reading, (probability * count) / total);
    }
  }
  addLoneReadings(words);
  return { words: words.list(), syllables: [...syllables].sort() };
}
