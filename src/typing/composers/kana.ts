import { toKana } from 'wanakana';
import type { Composer } from '../composer.js';

/** Japanese input methods have their quotation marks on the bracket keys. */
const QUOTES = { '[': '「', ']': '」' };

/** Kana from romaji. The letters that are not a syllable yet stay open. */
function romajiComposer(IMEMode: true | 'toKatakana'): Composer {
  const convert = (romaji: string): string => toKana(romaji, { IMEMode, customKanaMapping: QUOTES });
  return {
    add(pending, typed) {
      // A lone n is ん once nothing can follow it.
      if (!/^[a-z']$/i.test(typed)) return [convert(pending.replace(/n$/i, '$&$&')) + convert(typed), ''];
      const [, finished = '', open = ''] = /^(.*?)([a-z]*)$/i.exec(convert(pending + typed))!;
      return [finished, open];
    },
    removeLast: (pending) => pending.slice(0, -1),
  };
}

/** Capitals give katakana here, for a word or two. */
export const hiragana = romajiComposer(true);
export const katakana = romajiComposer('toKatakana');
