// Usage: npm run generate:chinese. Rewrites src/typing/methods/chinese/generated/. Also needs bzip2.
import { writeCangjie } from './chinese/cangjie.mjs';
import { clearModules, writeModule, writeWordLists } from './chinese/format.mjs';
import { writeNotice } from './chinese/notice.mjs';
import { splitIntoParts } from './chinese/parts.mjs';
import { simplifiedWords } from './chinese/simplified.mjs';
import { writeTones } from './chinese/tones.mjs';
import { traditionalWords } from './chinese/traditional.mjs';

/** How many words each download has. The first Traditional one leaves room for Zhuyin's tones. */
const SIMPLIFIED_PARTS = [32_500, 40_000, 55_000, 55_000];
const TRADITIONAL_PARTS = [27_500, 40_000, 55_000, 55_000];

const { words: simplified, syllables } = simplifiedWords();
const traditional = await traditionalWords(simplified, syllables);
const traditionalParts = splitIntoParts(traditional, TRADITIONAL_PARTS);

clearModules();
writeModule('syllables', `export const SYLLABLES = '${syllables.join(' ')}'.split(' ');`);
writeWordLists('simplified', splitIntoParts(simplified, SIMPLIFIED_PARTS));
writeWordLists('traditional', traditionalParts);
writeTones(traditionalParts);
writeCangjie(traditional);
writeNotice();
