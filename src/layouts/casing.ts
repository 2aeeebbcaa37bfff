/**
 * The locale in which to change a language's case. Turkish and its kin pair i with İ, and ı with I. No other language
 * gets its own, since Greek's would drop the accents.
 */
export const casingOf = (lang: string): string => (/^(tr|az|crh|gag)\b/.test(lang) ? 'tr' : 'en');

export const smallOf = (text: string, lang: string): string => text.toLocaleLowerCase(casingOf(lang));

/** However many marks it has. */
export const ONE_LETTER = /^\p{L}\p{M}*$/u;

/** Unicode's capital where that is one letter, or else the text itself: ß has none, nor has a word. */
export function unicodeCapitalOf(text: string, lang: string): string {
  const capital = text.toLocaleUpperCase(casingOf(lang));
  return ONE_LETTER.test(capital) ? capital : text;
}

/** Unicode gives these a capital that nobody writes: Georgian letters, and the micro sign. */
const CASELESS = /[\p{sc=Georgian}µ]/u;

/** The same, but only where writers of the language use that capital. The IPA has none. */
export const usualCapitalOf = (text: string, lang: string): string =>
  CASELESS.test(text) || lang.includes('-fonipa') ? text : unicodeCapitalOf(text, lang);
