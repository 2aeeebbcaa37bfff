import { Composer } from '../chinese/composer.js';
import { Converter } from '../chinese/converter.js';
import { type Punctuation, TRADITIONAL_PUNCTUATION, withDirectText } from '../chinese/direct-text.js';
import { loadFirst } from '../chinese/downloads.js';
import { Lexicon } from '../chinese/lexicon.js';
import { TRADITIONAL } from '../chinese/word-lists.js';
import type { BoardMethod } from '../method.js';
import { zhuyin } from './method.js';
import { type ToneList, ZhuyinSpelling } from './spelling.js';

/** The keys of the comma, the full stop and the semicolon type symbols, so those signs take Shift. */
const PUNCTUATION: Punctuation = { ...TRADITIONAL_PUNCTUATION, '<': '，', '>': '。', '"': '；', "'": '、' };

/** The tones of the characters in the word list of the same index. The later word lists add no characters. */
const TONE_LISTS: (() => Promise<ToneList>)[] = [
  () => import('../chinese/generated/tones-1.js'),
  () => import('../chinese/generated/tones-2.js'),
];

export async function create(): Promise<BoardMethod[]> {
  const lexicon = new Lexicon();
  const spelling = new ZhuyinSpelling();
  const downloads = TRADITIONAL.map((downloadWords, index) => async () => {
    const [words, tones] = await Promise.all([downloadWords(), TONE_LISTS[index]?.()]);
    if (tones) await spelling.read(tones);
    await lexicon.read(words);
  });
  const loadMore = await loadFirst(downloads);
  const method = zhuyin(new Composer(new Converter(lexicon, spelling)));
  return [withDirectText({ ...method, loadMore }, PUNCTUATION)];
}
