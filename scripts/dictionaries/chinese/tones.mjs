// The tones that each Traditional character can have, for Zhuyin.
import { sum } from '../../lib/sum.mjs';
import { characterLines, soundsOf, writeTexts } from './format.mjs';
import { OpenCC, unihan } from './sources.mjs';
import { READINGS } from './taiwan.mjs';

/** The combining marks of tones 1 to 4. */
const TONE_MARKS = ['\u0304', '\u0301', '\u030c', '\u0300'];
/** A reading with less than this share of a character's uses is unusual. */
const USUAL_SHARE = 0.1;

const toSimplified = OpenCC.Converter({ from: 'tw', to: 'cn' });

/** `lv4` for `lǜ`. */
function numbered(marked) {
  const letters = marked.normalize('NFD');
  const tone = TONE_MARKS.findIndex((mark) => letters.includes(mark)) + 1 || 5;
  return letters.replace('u\u0308', 'v').replace(/\p{M}/gu, '').replace('ve', 'ue') + tone;
}

const readingsIn = (...fields) => (fields.join(' ').match(/[\p{Ll}\p{M}]+/gu) ?? []).map(numbered);

function frequentReadings({ kHanyuPinlu = '' }) {
  const counts = [...kHanyuPinlu.matchAll(/(\S+)\((\d+)\)/g)].map(([, reading, count]) => [reading, Number(count)]);
  const total = sum(counts.map(([, count]) => count));
  return counts.filter(([, count]) => count >= total * USUAL_SHARE).map(([reading]) => numbered(reading));
}

/** The readings of a character that are this syllable with a tone. */
function tonesOf(character, syllable, fields) {
  const own = fields.get(character) ?? {};
  const simplified = fields.get(toSimplified(character)) ?? {};
  const ofSyllable = (readings) => [...new Set(readings)].filter((reading) => reading.slice(0, -1) === syllable);

  const inTaiwan = READINGS.filter((entry) => entry.character === character).map(
    (entry) => entry.syllable + entry.tone,
  );
  const common = ofSyllable([...readingsIn(own.kMandarin), ...frequentReadings(own), ...inTaiwan]);
  const modern = ofSyllable(readingsIn(own.kTGHZ2013, own.kXHC1983, own.kHanyuPinlu));
  const borrowed = ofSyllable(readingsIn(simplified.kMandarin, simplified.kXHC1983, own.kHanyuPinyin));
  const anyTone = [1, 2, 3, 4].map((tone) => syllable + tone);
  const usual = [common, modern, borrowed, anyTone].find((readings) => readings.length);
  return { usual, unusual: modern.filter((reading) => !usual.includes(reading)) };
}

/** One list for the first part of the words, and one for all the others. */
export function writeTones([firstPart, ...laterParts]) {
  const fields = unihan('Readings');
  const listed = new Set();
  for (const [index, words] of [firstPart, laterParts.flat()].entries()) {
    const lists = { usual: [], unusual: [] };
    for (const [character, syllable] of words.flatMap(soundsOf)) {
      if (listed.has(character + syllable)) continue;
      listed.add(character + syllable);
      for (const [kind, readings] of Object.entries(tonesOf(character, syllable, fields))) {
        lists[kind].push(...readings.map((reading) => [character, reading]));
      }
    }
    writeTexts(`tones-${index + 1}`, { usual: characterLines(lists.usual), unusual: characterLines(lists.unusual) });
  }
}
