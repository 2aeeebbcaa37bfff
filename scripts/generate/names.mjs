import { existsSync, readFileSync } from 'node:fs';
import ar from './names/ar.mjs';
import en from './names/en.mjs';
import ru from './names/ru.mjs';
import { askUnicodeNames } from './xkbcommon.mjs';

/** Our own names, which fill in for CLDR and win over it. */
const OWN_NAMES = { ar, en, ru };

/** What any board can show, on a phone's symbols page if nowhere else. `english-names.ts` names these in English. */
const COMMON = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~€£¥'];

/** CLDR folders that are not named after the tag; `null` where it has the language in another script only. */
const CLDR_LOCALES = { nb: 'no', syc: 'syr', 'az-Cyrl': null, 'uz-Cyrl': null };

/** `editions.mjs` leaves its symbols here, so that naming them needs no download. */
export const EDITION_SYMBOLS = new URL('editions/generated/symbols.json', import.meta.url);

/** Letters and digits are their own names; private-use characters have none. */
const needsName = (text) => /^[^\p{Ll}\p{Lu}\p{Lt}\p{Lo}\p{Nd}\p{Co}]$/u.test(text);

/** The symbols, marks and accents that a layout's keys show. */
export function symbolsOf({ keys }) {
  const texts = Object.values(keys).flatMap((levels) => levels.map((level) => level.dead ?? level));
  return [...new Set(texts)].filter(needsName);
}

function readCldr(locale) {
  const file = new URL(
    `../../node_modules/cldr-annotations-full/annotations/${locale}/annotations.json`,
    import.meta.url,
  );
  const entries = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).annotations.annotations : {};
  return Object.fromEntries(Object.entries(entries ?? {}).flatMap(([text, { tts }]) => (tts ? [[text, tts[0]]] : [])));
}

function cldrNames(tag) {
  const locale = Object.hasOwn(CLDR_LOCALES, tag) ? CLDR_LOCALES[tag] : tag;
  return locale ? { ...readCldr(locale.split('-')[0]), ...readCldr(locale) } : {};
}

const pick = (names, texts) => Object.fromEntries(texts.flatMap((text) => (names[text] ? [[text, names[text]]] : [])));

/** English names for the symbols of all these layouts and of the editions, apart from those that are built in. */
export function englishNamesFor(layouts) {
  const ofEditions = JSON.parse(readFileSync(EDITION_SYMBOLS, 'utf8'));
  const symbols = [...new Set([...layouts.flatMap(symbolsOf), ...ofEditions])]
    .filter((text) => !COMMON.includes(text))
    .sort();
  const unicode = Object.entries(askUnicodeNames(symbols)).map(([text, name]) => [text, name.toLowerCase()]);
  return pick({ ...Object.fromEntries(unicode), ...cldrNames('en'), ...en }, symbols);
}

/** The `names` and `englishNames` of a language's module. */
export function namesFor(layout, allEnglishNames) {
  const symbols = [...new Set([...COMMON, ...symbolsOf(layout)])];
  const isEnglish = layout.lang.startsWith('en-');
  const names = isEnglish ? {} : { ...pick(cldrNames(layout.lang), symbols), ...OWN_NAMES[layout.lang] };
  const unnamed = symbols.filter((text) => !names[text]);
  return { names, englishNames: pick(allEnglishNames, unnamed) };
}
