// The romaji that Mozc and Microsoft's input method take. Where only one of them has a spelling, it is here too.

/** The keys that romaji is typed with. */
export const ASCII_KEY = /^[!-~]$/;

/** What each start gives with a, i, u, e and o. `＿` is for none. */
const ROWS = `あいうえお kかきくけこ cかしくせこ sさしすせそ tたちつてと nなにぬねの hはひふへほ mまみむめも rらりるれろ
  gがぎぐげご zざじずぜぞ dだぢづでど bばびぶべぼ pぱぴぷぺぽ yやいゆ＿よ wわ＿う＿を wy＿ゐ＿ゑ＿
  xぁぃぅぇぉ lぁぃぅぇぉ xyゃぃゅぇょ lyゃぃゅぇょ xkヵ＿＿ヶ＿ lkヵ＿＿ヶ＿`;

/** Each start's kana, which a small ゃ, ぃ, ゅ, ぇ or ょ follows. */
const WITH_SMALL_Y = `kyき gyぎ syし shし zyじ jyじ jじ tyち cyち chち dyぢ thて dhで nyに hyひ byび pyぴ fyふ myみ ryり
  vyゔ qyく`;

/** The same with a small ぁ, ぃ, ぅ, ぇ or ぉ. */
const WITH_SMALL_VOWEL = 'qく qwく kwく gwぐ swす zwず tsつ twと dwど fふ fwふ hwふ vゔ whう';

/** These overrule the patterns above. */
const IRREGULAR = `shiし jiじ chiち quく tsuつ fuふ vuゔ whuう yeいぇ wiうぃ weうぇ hwyuふゅ t'iてぃ t'uとぅ t'yuてゅ d'iでぃ
  d'uどぅ d'yuでゅ xtuっ ltuっ xtsuっ ltsuっ xwaゎ lwaゎ nnん n'ん xnん`;

const PUNCTUATION = `-ー ~〜 .。 ,、 /・ :： !！ ?？ [「 ]」 (（ )） {｛ }｝ z/・ z.… z,‥ z-〜 z[『 z]』 zh← zj↓ zk↑ zl→`;

type Entry = [romaji: string, kana: string];

const entriesOf = (list: string): Entry[] =>
  [...list.matchAll(/([!-~]*)(\S+)/g)].map(([, romaji, kana]) => [romaji!, kana!]);

const withVowels = (start: string, row: string, before = ''): Entry[] =>
  [...row].flatMap((kana, index): Entry[] => (kana === '＿' ? [] : [[start + 'aiueo'[index], before + kana]]));

const KANA = new Map([
  ...entriesOf(ROWS).flatMap(([start, row]) => withVowels(start, row)),
  ...entriesOf(WITH_SMALL_Y).flatMap(([start, kana]) => withVowels(start, 'ゃぃゅぇょ', kana)),
  ...entriesOf(WITH_SMALL_VOWEL).flatMap(([start, kana]) => withVowels(start, 'ぁぃぅぇぉ', kana)),
  ...entriesOf(IRREGULAR),
  ...entriesOf(PUNCTUATION),
]);

/** A consonant that is typed twice gives a small tsu, and so does the t of tch. */
const DOUBLED = /^(?:([b-df-hj-mp-tv-z])\1|tch)/;

const mayGoOn = (romaji: string): boolean => [...KANA.keys(), 'tch'].some((whole) => whole.startsWith(romaji));

/**
 * The hiragana at the start of lower-case romaji, and how many letters it takes. A letter that starts no kana stands
 * for itself. Gives `undefined` while more letters are needed to tell, unless `isComplete` says that none will come.
 */
export function readKana(romaji: string, isComplete: boolean): [kana: string, length: number] | undefined {
  for (let length = 1; length <= romaji.length; length++) {
    const kana = KANA.get(romaji.slice(0, length));
    if (kana) return [kana, length];
  }
  if (DOUBLED.test(romaji)) return ['っ', 1];
  if (!isComplete && mayGoOn(romaji)) return undefined;
  return [romaji.startsWith('n') ? 'ん' : romaji.charAt(0), 1];
}
