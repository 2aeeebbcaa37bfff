// Writes the letters that a bar of characters offers for each language, from CLDR's main exemplar characters.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../lib/files.mjs';
import { ROOT } from '../lib/run.mjs';
import { generatedFolder, literal } from './write.mjs';

const LOCALES = 'node_modules/cldr-misc-full/main';
/** A script with more, such as Chinese or Ethiopic, needs a keyboard. */
const MOST_LETTERS = 80;
/** What CLDR has no list for: the vowels that Latin's textbooks mark as long. */
const ADDED = { la: 'ā ē ī ō ū' };

/** Single letters and marks. A digraph such as `{dž}` is typed letter by letter. */
function lettersOf(locale) {
  const { exemplarCharacters = '[]' } = readJson(`${LOCALES}/${locale}/characters.json`).main[locale].characters;
  const listed = exemplarCharacters.match(/\{.+?\}|./gu).map((item) => item.replace(/[{}]/g, ''));
  const isRange = /\p{L}-\p{L}/u.test(exemplarCharacters);
  const letters = listed.filter((item) => /^[\p{L}\p{M}]\p{M}*$/u.test(item) && !/^[a-z]$/i.test(item));
  return isRange || letters.length > MOST_LETTERS ? '' : letters.join(' ');
}

/** A region is listed only where it differs from its language, and not at all for a language's second script. */
function isWorthListing(locale) {
  const [language, subtag, ...more] = locale.split('-');
  if (!subtag) return lettersOf(locale) !== '';
  const isScriptOrRegion = subtag.length <= 4 && !more.length;
  return isScriptOrRegion && lettersOf(locale) !== lettersOf(language);
}

const locales = readdirSync(join(ROOT, LOCALES)).sort().filter(isWorthListing);
const alphabets = { ...Object.fromEntries(locales.map((locale) => [locale, lettersOf(locale)])), ...ADDED };
const writeModule = generatedFolder('src/layouts/alphabets/generated', 'THIRD-PARTY-NOTICES.md');
const moduleOf = (locale) => (new Intl.Locale(locale).maximize().script === 'Latn' ? 'latin' : 'other');
for (const name of ['latin', 'other']) {
  const table = Object.fromEntries(Object.entries(alphabets).filter(([locale]) => moduleOf(locale) === name));
  writeModule(`${name}-alphabets`, `export const ALPHABETS: Record<string, string> = ${literal(table)};`);
}
