import { foldCase } from '../keys/names.js';
import { usualCapitalOf } from './casing.js';
import { composeDead, lookUp, type Layout } from './layout.js';

/** Each entry is a character, then what a long press on it offers in any language. */
const COMMON = `aáàâäãåāąăæ cçćč dďđð eéèêëēėęě gğģ iíìîïīįı kķ lłľĺļ nñńňņ oóòôöõøōőœ rřŕ sßśšşș tťțþ uúùûüūůűų yýÿ
  zžźż гґғѓ дђ еёєә жҗџ иійїѝ кқќ лљ нңњ оө уўүұ хҳһ чћҷ ьъ іїи αά εέ ηή ιίϊΐ οό σς υύϋΰ ωώ
  اأإآءٱ بپ جچ زژ فڤ كکگ هة وؤ يىئ یئي .…!?:; ,;: ،,؛ -–—· ?¿؟ !¡ "«»„“” '‘’‚ $€£¥₽₹₩¢ %‰ +± *×• /÷ =≠≈ <≤‹ >≥› #№ 0° 1½¼¹ 2² 3¾³`;

/** Letters that a language needs more than the rest, so they are offered first. */
const FAVOURITES: Record<string, string> = {
  ar: 'أإآ',
  cs: 'áčďéěíňóřšťúůýž',
  de: 'äöüß',
  fr: 'éèêëàâçîïôœùû',
  hu: 'áéíóöőúüű',
  it: 'àèéìòù',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
  pl: 'ąćęłńóśźż',
  pt: 'áãâàçéêíóõôú',
  ro: 'ăâîșț',
  sk: 'áäčďéíľĺňóôŕšťúýž',
  tr: 'çğıöşü',
  uk: 'ґї',
};

/** More would not fit across a phone. */
const MOST_VARIANTS = 10;

const baseOf = (text: string): string | undefined => [...text.normalize('NFD')][0];

/** The entry for a character: the layout's own, or else the common one. */
function entryFor(layout: Layout, small: string): string[] {
  const entries = `${layout.phone?.variants ?? ''} ${COMMON}`.split(/\s+/);
  return [...(entries.find((entry) => entry[0] === small) ?? '')];
}

/** What a long press offers for a cap that types `text`, likeliest first: ё for е, É for E. */
export function variantsOf(layout: Layout, text: string): string[] {
  const lang = layout.lang.split('-')[0]!;
  // Not the locale's own casing: in Turkish that would turn the I of other languages' Í into ı.
  const small = foldCase(text);
  const keys = Object.values(layout.keys).map((levels) => levels.slice(0, 4).filter((one) => typeof one === 'string'));

  const common = entryFor(layout, small);
  const favourites = [...(lookUp(FAVOURITES, lang) ?? '')].filter((letter) => common.includes(letter));
  const onLayout = keys.flat().filter((other) => baseOf(other) === small);
  const withAltGr = keys.flatMap((levels) => (levels[0] === small ? levels.slice(2, 3) : []));
  const accented = Object.keys(layout.accents ?? {}).map((accent) => composeDead(layout, accent, small) ?? '');
  const related = accented.filter((one) => baseOf(one) === baseOf(small));
  const all = [...favourites, ...onLayout, ...common, ...withAltGr, ...related];

  const capitals = all.map((one) => usualCapitalOf(one, layout.lang)).filter((one) => !/\p{Ll}/u.test(one));
  const cased = small === text ? all : capitals;
  return [...new Set(cased)].filter((one) => one && one !== text).slice(0, MOST_VARIANTS);
}
