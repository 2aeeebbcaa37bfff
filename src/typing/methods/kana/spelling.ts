// The romaji that a lesson asks for: one plain spelling for each kana.
import { lookUp } from '../../../layouts/layout.js';
import type { Spelling } from '../method.js';
import { toHiragana } from './katakana.js';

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

export function spellKana(text: string): Spelling | undefined {
  const first = text.charAt(0);
  const punctuation = lookUp(PUNCTUATION, first);
  if (punctuation) return { text: first, keys: punctuation, script: 'kana' };

  const katakana = /^[ァ-ヴ]{1,3}/.exec(text)?.[0];
  const script = katakana ? 'katakana' : 'hiragana';
  const start = katakana ? toHiragana(katakana) : text.slice(0, 3);

  // A small tsu doubles the next consonant, and a small ya, yu or yo replaces the i before it.
  const [, double = '', kana = '', glide = ''] =
    /^(っ(?=[か-ぢつ-どは-ぽ]))?(.)((?<=[きしちにひみりぎじぢびぴ])[ゃゅょ])?/.exec(start) ?? [];
  let keys = lookUp(ROMAJI, kana);
  if (!keys) return undefined;
  if (glide) keys = keys.charAt(0) + ROMAJI[glide]!.slice(1);
  if (double) keys = keys.charAt(0) + keys;
  return { text: text.slice(0, (double + kana + glide).length), keys, script };
}
