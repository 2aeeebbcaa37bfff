import { writeTexts } from './format.mjs';
import { unihan } from './sources.mjs';
import { Tally } from './tally.mjs';

const FIRST_PART = 8000;
const CHARACTERS_IN_LINE = 20;

/** Written Cantonese, which the word lists hardly have. Model-written. */
const CANTONESE = '嘅咗唔係喺佢哋啲嘢冇咁嚟睇嗰乜啱攞搵諗咩喎啫㗎嘥噉餸';
const CANTONESE_PROBABILITY = 1e-4;

function linesOf(entries) {
  const lines = [];
  for (let start = 0; start < entries.length; start += CHARACTERS_IN_LINE) {
    const line = entries.slice(start, start + CHARACTERS_IN_LINE);
    lines.push(line.map(({ code, character }) => code + character).join(''));
  }
  return lines.join('\n');
}

/** Every character that has a code in Unihan, in the order of its use in the Traditional words. */
export function writeCangjie(words) {
  const uses = new Tally();
  for (const { text, probability } of words) for (const character of text) uses.add(character, probability);
  for (const character of CANTONESE) uses.add(character, CANTONESE_PROBABILITY);

  const entries = [...unihan('DictionaryLikeData')]
    .filter(([, { kCangjie }]) => kCangjie)
    .map(([character, { kCangjie }]) => ({ character, code: kCangjie.toLowerCase() }))
    .sort((a, b) => uses.of(b.character) - uses.of(a.character));
  writeTexts('cangjie-1', { codes: linesOf(entries.slice(0, FIRST_PART)) });
  writeTexts('cangjie-2', { codes: linesOf(entries.slice(FIRST_PART)) });
}
