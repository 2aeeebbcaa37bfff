// Rewrites the tables at the end of docs/phonetic.md from the rules themselves.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readText } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';
import { importSource } from './import-source.mjs';
import { writeFormatted } from './write.mjs';

const TABLES = join(ROOT, 'src/typing/methods/phonetic/tables');
const PAGE = 'docs/phonetic.md';
const MARKER = '<!-- The rest is written by `npm run generate`. -->';
const COLUMNS = 6;
/** Intl calls it Bangla, and the manual Bengali. */
const OWN_NAMES = { bn: 'Bengali' };
const NAMES = new Intl.DisplayNames('en', { type: 'language' });

const rulesIn = async (file) => (await importSource(file)).rules;

const code = (keys) => (keys.includes('`') ? `\`\` ${keys} \`\`` : `\`${keys}\``).replaceAll('|', '\\|');

function visible(text) {
  const named = text.replace('\u200c', ' ZWNJ').replace('\u200d', ' ZWJ');
  return named.replace(/^\p{M}/u, '◌$&').trim() || 'nothing';
}

/** Whether a table says it already: a consonant joined to the one before, or an Amharic syllable beyond the row of ለ. */
function isImplied({ keys, text }, rules) {
  const isJoined = /^\p{M}\p{L}/u.test(text);
  const consonant = /^(.+?)(W?[aeiuE]|W|oa?)$/.exec(keys)?.[1];
  const isSyllable =
    /\p{sc=Ethiopic}/u.test(text) && /[^aeiou`]$/.test(consonant) && rules.some((rule) => rule.keys === consonant);
  return isJoined || (isSyllable && consonant !== 'l');
}

/** One cell for each text, with every way to type it. */
function grid(rules) {
  const keysByForms = new Map();
  for (const { keys, text, final } of rules) {
    const showsFinal = final && !final.startsWith(text) && final !== keys;
    const forms = showsFinal ? `${visible(text)} / ${visible(final)}` : visible(text);
    keysByForms.set(forms, [...(keysByForms.get(forms) ?? []), keys]);
  }
  // The keys come first, so that a right-to-left letter does not turn its cell around.
  const cells = [...keysByForms].map(([forms, keys]) => `${keys.map(code).join(' ')} ${forms}`);
  const columns = Math.min(COLUMNS, cells.length);
  const rows = [Array(columns).fill(''), Array(columns).fill('-')];
  while (cells.length) rows.push(cells.splice(0, columns));
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function placeOf({ after }) {
  if (!after) return '';
  if (after.includes('')) return 'At the start of a word:';
  if (after.includes('a')) return after.includes('b') ? 'After a letter:' : 'After a vowel:';
  if (after.includes('b') && !after.includes('d')) return `After ${after.map(code).join(' ')}:`;
  return after.includes('b') ? 'After a consonant:' : 'After a letter with a final form:';
}

async function section(name) {
  const lang = basename(name, '.ts');
  const all = await rulesIn(join(TABLES, name));
  const rules = all.filter((rule) => !isImplied(rule, all));
  const places = [...new Set(['', ...rules.map(placeOf)])];
  const grids = places.flatMap((place) => [place, grid(rules.filter((rule) => placeOf(rule) === place))]);
  return [`### \`${lang}\`: ${OWN_NAMES[lang] ?? NAMES.of(lang)}`, ...grids];
}

const sections = await Promise.all(readdirSync(TABLES).sort().map(section));
const [prose] = readText(PAGE).split(MARKER);
const page = [prose, MARKER, ...sections.flat()].join('\n\n');
await writeFormatted(PAGE, page);
