/**
 * The locale in which to change a language's case. Turkish and its kin pair i with İ, and ı with I. No other language
 * gets its own, since Greek's would drop the accents.
 */
export const casingOf = (lang: string): string => (/^(tr|az|crh|gag)\b/.test(lang) ? 'tr' : 'en');
