// Reads Mozc's words: a trie of readings, a trie of texts, and tokens that join the two.
import { hasBit } from './mozc-container.mjs';

const FLAGS = { isLast: 0x80, holdsTopOfId: 0x40, isMisspelt: 0x10, classes: 0x0c, text: 0x03 };
const CLASSES = { frequent: 0, different: 4, same: 8, asBefore: 12 };
const TEXT = { byId: 0, reading: 1, katakana: 2, asBefore: 3 };

/** After a header, each part has its length, a hash of its name, and data padded to four bytes. */
function partsOf(section) {
  const parts = [];
  let at = 8;
  while (parts.length < 4) {
    const length = section.readUInt32LE(at);
    parts.push(section.subarray(at + 12, at + 12 + length));
    at += 12 + Math.ceil(length / 4) * 4;
  }
  return parts;
}

/** A LOUDS trie's byte strings, in the order of their ids. Breadth first, each node has a 1 per child and then a 0. */
function stringsOf(trie) {
  const shapeSize = trie.readUInt32LE(0);
  const terminals = trie.subarray(16 + shapeSize);
  const labels = terminals.subarray(trie.readUInt32LE(4));
  const shape = trie.subarray(16);
  const paths = [''];
  let bit = 2;
  for (let parent = 0; parent < paths.length; parent++, bit++) {
    for (; hasBit(shape, bit); bit++) paths.push(paths[parent] + String.fromCharCode(labels[paths.length]));
  }
  return paths.filter((_, node) => hasBit(terminals, node));
}

/** Readings are UTF-8 in which kana have changed places with ASCII, to take one byte: `[ascii, kana, count]`. */
const SWAPPED = [
  [0x01, 0x3041, 31],
  [0x40, 0x3060, 54],
  [0x76, 0x30fb, 2],
];

function swapBack(character) {
  const code = character.charCodeAt(0);
  for (const [ascii, kana, count] of SWAPPED) {
    if (code >= ascii && code < ascii + count) return String.fromCharCode(code - ascii + kana);
    if (code >= kana && code < kana + count) return String.fromCharCode(code - kana + ascii);
  }
  return character;
}

const decodeReading = (bytes) => Array.from(Buffer.from(bytes, 'latin1').toString(), swapBack).join('');

function decodeText(bytes) {
  let at = 0;
  const next = () => bytes.charCodeAt(at++);
  function readCodePoint() {
    const first = next();
    if (first < 0x4b) return 0x4e00 + (first - 1) * 256 + next();
    if (first < 0x9f) return 0x3041 + first - 0x4b;
    if (first < 0xfc) return 0x30a1 + first - 0x9f;
    if (first === 0xfc) return next();
    if (first === 0xfd) return next() * 256;
    if (first === 0xfe) return next() * 256 + next();
    const plane = next();
    const middle = plane & 0x80 ? 0 : next();
    const low = plane & 0x40 ? 0 : next();
    return ((plane & 0x1f) << 16) + middle * 256 + low;
  }

  let text = '';
  while (at < bytes.length) text += String.fromCodePoint(readCodePoint());
  return text;
}

/** Where each reading's tokens start. An index has a 0 for each reading, and then a 1 for each step of extra length. */
function tokenStarts(tokens, count) {
  const [indexSize, base, step] = [0, 4, 8].map((at) => tokens.readUInt32LE(at));
  const index = tokens.subarray(16);
  const starts = [];
  let steps = 0;
  for (let bit = 0; starts.length < count; bit++) {
    if (hasBit(index, bit)) steps++;
    else starts.push(16 + indexSize + base * starts.length + step * steps);
  }
  return starts;
}

export const toKatakana = (reading) =>
  reading.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

function* wordsAt(start, reading, { tokens, texts, frequentClasses }) {
  let at = start;
  function read(size) {
    at += size;
    return tokens.readUIntLE(at - size, size);
  }

  function readClasses(kind, before) {
    if (kind === CLASSES.asBefore) return [before.left, before.right];
    if (kind === CLASSES.same) return Array(2).fill(read(2));
    if (kind === CLASSES.different) {
      const both = read(3);
      return [both & 0xfff, both >> 12];
    }
    const both = frequentClasses.readUInt32LE(read(1) * 4);
    return [both >> 16, both & 0xffff];
  }

  function readCost() {
    const first = read(1);
    return first & 0x80 ? (first & 0x7f) * 256 : first * 256 + read(1);
  }

  function readText(kind, topOfId, before) {
    if (kind === TEXT.reading) return reading;
    if (kind === TEXT.katakana) return toKatakana(reading);
    if (kind === TEXT.asBefore) return before.text;
    return decodeText(texts[read(2) + ((topOfId ?? read(1)) << 16)]);
  }

  let word;
  let flags;
  do {
    flags = read(1);
    const topOfId = flags & FLAGS.holdsTopOfId ? flags & 0x3f : undefined;
    if (topOfId !== undefined) flags -= topOfId;
    const [left, right] = readClasses(flags & FLAGS.classes, word);
    const cost = readCost();
    word = { reading, text: readText(flags & FLAGS.text, topOfId, word), left, right, cost };
    if (!(flags & FLAGS.isMisspelt)) yield word;
  } while (!(flags & FLAGS.isLast));
}

/** Each word, with the classes by which it joins its neighbours, and -500 ln P(word | class). */
export function readWords({ dict }) {
  const [textTrie, tokens, readingTrie, frequentClasses] = partsOf(dict);
  const readings = stringsOf(readingTrie).map(decodeReading);
  const source = { tokens, texts: stringsOf(textTrie), frequentClasses };
  return tokenStarts(tokens, readings.length).flatMap((start, id) => [...wordsAt(start, readings[id], source)]);
}

/** Each record is `size` numbers, of which the first two are places in an array of strings. */
function pairsOf(records, size, strings) {
  function stringAt(at) {
    const entry = 4 + records.readUInt32LE(at) * 8;
    const start = strings.readUInt32LE(entry);
    return strings.toString('utf8', start, start + strings.readUInt32LE(entry + 4));
  }
  const starts = Array.from({ length: records.length / (size * 4) }, (_, index) => index * size * 4);
  return starts.map((at) => [stringAt(at), stringAt(at + 4)]);
}

/** `[reading, kanji]`: all the single kanji that are read so, likeliest first. */
export const readSingleKanji = (sections) => pairsOf(sections.single_kanji_token, 2, sections.single_kanji_string);

/** `[variant, usual form]`, such as 髙 and 高. */
export const readVariants = (sections) =>
  pairsOf(sections.single_kanji_variant_token, 3, sections.single_kanji_variant_string);
