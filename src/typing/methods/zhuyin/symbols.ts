// Zhuyin's symbols: where they are on the standard (Dachen) keyboard, and how they spell the dictionary's syllables.

const pair = (names: string[], symbols: string): Map<string, string> =>
  new Map(names.map((name, index) => [name, symbols[index]!]));

/** They run down the columns of the keyboard. */
export const SYMBOL_KEYS = pair(
  [...'1qaz2wsxedcrfv5tgbyhnujm8ik,9ol.0p;/-'],
  'ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙㄧㄨㄩㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄥㄦ',
);

/** The marks of tones 1 to 5. The first has none, and is typed with Space. */
export const TONE_MARKS = ' ˊˇˋ˙';
export const TONE_KEYS = pair([...' 6347'], TONE_MARKS);

/** A syllable has at most one symbol of each kind, in this order. */
const KINDS = [/[ㄅ-ㄙ]/g, /[ㄧ-ㄩ]/g, /[ㄚ-ㄦ]/g];

/** As on a desktop, symbols may come in any order, and a later one replaces another of its kind. */
export const asSyllable = (symbols: string): string => KINDS.map((kind) => symbols.match(kind)?.at(-1) ?? '').join('');

/** Pinyin's spelling rules, undone in this order, so that what is left maps letter by letter. */
const RESPELLINGS: [RegExp, string][] = [
  [/^([zcs]h?|r)i$/, '$1'],
  [/^yu/, 'v'],
  [/^yi?/, 'i'],
  [/^wu?/, 'u'],
  [/^([jqx]|[ln](?=ue))u/, '$1v'],
  [/iong$/, 'veng'],
  [/ong$/, 'ueng'],
  [/iu$/, 'iou'],
  [/ui$/, 'uei'],
  [/([iuv])n/, '$1en'],
  [/([iv])e$/, '$1ê'],
];

const SOUNDS = pair(
  'zh ch sh ang eng ai ei ao ou an en er b p m f d t n l g k h j q x r z c s i u v a o e ê'.split(' '),
  'ㄓㄔㄕㄤㄥㄞㄟㄠㄡㄢㄣㄦㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄖㄗㄘㄙㄧㄨㄩㄚㄛㄜㄝ',
);
const SOUND = new RegExp([...SOUNDS.keys()].join('|'), 'g');

/** `ㄓㄨㄥ` for `zhong`. */
export function toZhuyin(syllable: string): string {
  const regular = RESPELLINGS.reduce((text, [rule, replacement]) => text.replace(rule, replacement), syllable);
  return regular.replace(SOUND, (sound) => SOUNDS.get(sound)!);
}
