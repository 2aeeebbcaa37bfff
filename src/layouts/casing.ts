/**
 * The locale in which to change a language's case. Turkish and its kin pair i with İ, and ı with I. No other language
 * gets its own, since Greek's would drop the accents.
 */
export const casingOf = (lang: string): string => (/^(tr|az|crh|gag)\b/.test(lang) ? 'tr' : 'en');

export const smallOf = (text: string, lang: string): string => text.toLocaleLowerCase(casingOf(lang));

/** Unicode gives these a capital that nobody writes: Georgian letters, and the micro sign. */
const CASELESS = /[\p{sc=Georgian}µ]/u;

/** A letter's capital as writers of a language use it, or else the text itself: ß has none, nor has a word or the IPA. */
export function usualCapitalOf(text: string, lang: string): string {
  if (CASELESS.test(text) || lang.includes('-fonipa')) return text;
  const capital = text.toLocaleUpperCase(casingOf(lang));
  return /^\p{L}\p{M}*$/u.test(capital) ? capital : text;
}
