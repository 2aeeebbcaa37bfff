import { LANGUAGES } from './languages.mjs';

/** Where the registry's first language is missing, outdated or misleading. The first pattern that matches wins. */
const CORRECTIONS = [
  [/^af($|\(fa)/, 'fa-AF'],
  [/^be($|\()/, 'fr-BE'],
  [/^br($|\((?!.*epo))/, 'pt-BR'],
  [/^pt($|\((?!.*epo))/, 'pt-PT'],
  [/^by\(ru/, 'ru'],
  [/^cn\(mon_(trad|todo)(_todo|_galik)?\)/, 'mn-Mong'],
  [/^dz$/, 'kab'],
  [/^(ma|sy)$/, 'ar'],
  [/^gr\(polytonic/, 'el'],
  [/^gb\(gla/, 'gd'],
  [/^(ir|iq)\(ku_ara/, 'ckb'],
  [/^it\(intl/, 'it'],
  [/^me($|\(latin)|^rs\(latin/, 'sr-Latn'],
  [/^my($|\()/, 'ms-Arab'],
  [/^id\(/, 'id-Arab'],
  [/^ph\(.*-bay/, 'fil-Tglg'],
  [/^ph($|\()/, 'fil'],
  [/^ru\(srp/, 'sr'],
  [/^tw$/, 'zh-TW'],
  [/^ua\(rstu_ru/, 'ru'],
  [/^uz$/, 'uz-Cyrl'],
  [/^az\(cyrillic/, 'az-Cyrl'],
];

/** The best language tag known for an xkb layout; empty for Braille, which has none. */
export function languageOf({ name, language }) {
  const corrected = CORRECTIONS.find(([pattern]) => pattern.test(name))?.[1];
  if (corrected) return corrected;
  const [tag = ''] = Intl.getCanonicalLocales(language ?? []);
  const defaults = LANGUAGES.filter(({ xkb }) => xkb === name);
  // `gb` is en-GB, but `us` stays English although it serves Indonesian too.
  return defaults.find((entry) => entry.tag.split('-')[0] === tag)?.tag ?? tag;
}
