import { lookUp } from './layout.js';

/** The start of a text, spelt as a composer takes it. */
export interface Spelling {
  text: string;
  /** What each key types before composition: jamo or romaji. */
  keys: string;
  /** `kana` is for punctuation, which hiragana and katakana share. */
  script: 'hangul' | 'hiragana' | 'katakana' | 'kana';
}

// The keys of each part of a syllable, in Unicode's order.
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'.split(' ');
const FINALS =
  ' ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' ');

function spellHangul(text: string): Spelling | undefined {
  const first = text.charAt(0);
  const offset = (start: string): number => first.charCodeAt(0) - start.charCodeAt(0);
  let keys: string | undefined;
  if (/[ㄱ-ㅎ]/.test(first)) keys = first;
  if (/[ㅏ-ㅣ]/.test(first)) keys = VOWELS[offset('ㅏ')];
  if (/[가-힣]/.test(first)) {
    const withoutFinal = Math.floor(offset('가') / FINALS.length);
    const initial = INITIALS.charAt(withoutFinal / VOWELS.length);
    keys = initial + VOWELS[withoutFinal % VOWELS.length] + FINALS[offset('가') % FINALS.length];
  }
  return keys ? { text: first, keys, script: 'hangul' } : undefined;
}

/** Each consonant's kana, in the order a, i, u, e, o. */
const KANA_ROWS = `あいうえお kかきくけこ sさしすせそ tたちつてと nなにぬねの hはひふへほ mまみむめも yや_ゆ_よ rらりるれろ wわ___を
  gがぎぐげご zざじずぜぞ dだぢづでど bばびぶべぼ pぱぴぷぺぽ v__ゔ__ xぁぃぅぇぉ xyゃ_ゅ_ょ xt__っ__`;

const ROMAJI: Record<string, string> = {
  ...Object.fromEntries(
    KANA_ROWS.split(/\s+/).flatMap((row) =>
      [...row.slice(-5)].flatMap((kana, index) => (kana === '_' ? [] : [[kana, row.slice(0, -5) + 'aiueo'[index]]])),
    ),
  ),
  ん: 'nn',
};

const PUNCTUATION: Record<string, string> = {
  ー: '-',
  '、': ',',
  '。': '.',
  '・': '/',
  '！': '!',
  '？': '?',
  '「': '[',
  '」': ']',
};

/** Katakana lie this far after their hiragana. */
const KATAKANA_OFFSET = 0x60;

function spellKana(text: string): Spelling | undefined {
  const first = text.charAt(0);
  const punctuation = lookUp(PUNCTUATION, first);
  if (punctuation) return { text: first, keys: punctuation, script: 'kana' };

  const isKatakana = /^[ァ-ヴ]/.test(text);
  const script = isKatakana ? 'katakana' : 'hiragana';
  const start = isKatakana
    ? /^[ァ-ヴ]{1,3}/.exec(text)![0].replace(/./g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    : text.slice(0, 3);

  // A small tsu doubles the next consonant, and a small ya, yu or yo replaces the i before it.
  const [, double = '', kana = '', glide = ''] =
    /^(っ(?=[か-ぢつ-どは-ぽ]))?(.)((?<=[きしちにひみりぎじぢびぴ])[ゃゅょ])?/.exec(start) ?? [];
  let keys = lookUp(ROMAJI, kana);
  if (!keys) return undefined;
  if (glide) keys = keys.charAt(0) + ROMAJI[glide]!.slice(1);
  if (double) keys = keys.charAt(0) + keys;
  return { text: text.slice(0, (double + kana + glide).length), keys, script };
}

export const SPELLERS = { hangul: spellHangul, kana: spellKana };
