// Which script each tag's layout types, so that a tag that names another gets other keys.

/** Each script, then its tags. The first stands in for a language with no layout in that script. The rest are Latin. */
const TAGS_BY_SCRIPT = [
  'latn en, cyrl ru az-Cyrl ba be bg cv kk ky mk mn sr tg tt uk uz-Cyrl, arab ar ckb fa ps sd ug ur, deva hi mr ne',
  'grek el el-polyton grc, hebr he hbo, tibt bo dz, hani zh zh-Hant zh-TW zh-HK, ethi am, beng bn, cher chr, thaa dv',
  'gujr gu, armn hy, jpan ja, geor ka, khmr km, knda kn, kore ko, laoo lo, mlym ml, mymr my, orya or, guru pa, sinh si',
  'syrc syc, taml ta, telu te, thai th',
]
  .join(', ')
  .split(', ')
  .map((entry) => entry.split(' '));

/** The scripts that tags and locales spell in several ways, or that have several codes. */
const SPELLINGS = {
  latn: /^lat|latin$/,
  cyrl: /^cyr/,
  arab: /^ara[bn]/,
  deva: /^deva/,
  hans: /^(han|ch)s/,
  hant: /^(han|ch)t/,
  hani: /^(hanb|bopo)$/,
  jpan: /^(jpan|hira|kana|hrkt)$/,
  kore: /^(kore|hang|jamo)$/,
  syrc: /^syr[ejn]$/,
};

/** Moodle's `de_kids` has four letters in the same place. */
function isScriptCode(subtag: string): boolean {
  if (!/^[a-z]{4}$/.test(subtag)) return false;
  try {
    new RegExp(`\\p{sc=${subtag.charAt(0).toUpperCase()}${subtag.slice(1)}}`, 'u');
    return true;
  } catch {
    return false;
  }
}

/** The script that one of these lower-case subtags names, if any does. */
export function scriptAmong(subtags: string[]): string | undefined {
  const spelt = Object.entries(SPELLINGS).find(([, pattern]) => subtags.some((subtag) => pattern.test(subtag)));
  return spelt?.[0] ?? subtags.find(isScriptCode);
}

/** The script that a supported tag's layout types. */
const scriptOfTag = (tag: string): string => TAGS_BY_SCRIPT.find((entry) => entry.includes(tag))?.[0] ?? 'latn';

/** Chinese, Japanese and Korean are all written with Han characters, in either of their forms. */
export function isInScript(tag: string, script: string): boolean {
  return /^han[ist]$/.test(script) ? /^(zh|ja|ko)\b/.test(tag) : scriptOfTag(tag) === script;
}

/** The most widely known layout of a script. */
export const usualTagOf = (script: string): string | undefined =>
  TAGS_BY_SCRIPT.find(([name]) => name === script.replace(/^han[st]$/, 'hani'))?.[1];
