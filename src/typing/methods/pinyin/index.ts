import type { Layout } from '../../../layouts/layout.js';
import type { TypedKey } from '../../key-event.js';
import { Composer, type Sentence, EMPTY, commit, commitIfChosen, page } from '../chinese/composer.js';
import { Converter } from '../chinese/converter.js';
import { SIMPLIFIED_PUNCTUATION, TRADITIONAL_PUNCTUATION, withDirectText } from '../chinese/direct-text.js';
import { loadFirst } from '../chinese/downloads.js';
import { Lexicon } from '../chinese/lexicon.js';
import { keysOf, textOf } from '../chinese/phrase.js';
import { SIMPLIFIED, TRADITIONAL } from '../chinese/word-lists.js';
import { browse, indexOfDigit, indexOnPage, turnPage } from '../conversion/paging.js';
import type { BoardMethod, Outcome, Segment } from '../method.js';
import { SEPARATOR, pinyinSpelling } from './spelling.js';

const LETTER = /^[a-z]$/;

/** What has been chosen, and then the letters of each syllable. */
function segments({ cells, focus }: Sentence): Segment[] {
  const chosen = focus ? [textOf(cells.slice(0, focus))] : [];
  return [...chosen, ...cells.slice(focus).map(({ keys }) => keys)].map((text) => ({ text }));
}

const pending = ({ cells, focus }: Sentence): string => textOf(cells.slice(0, focus)) + keysOf(cells.slice(focus));

function pinyin(composer: Composer, lang: string): BoardMethod<Sentence> {
  const choose = (sentence: Sentence, index: number): Outcome<Sentence> =>
    commitIfChosen(composer.choose(sentence, indexOnPage(sentence, index)));

  function backspace(sentence: Sentence): Sentence {
    if (sentence.beforeChoice) return sentence.beforeChoice;
    const erased = composer.erase(sentence, 1);
    return erased.cells.at(-1)?.isChosen ? composer.reopen(erased) : erased;
  }

  function key(sentence: Sentence, { key, text = '' }: TypedKey): Outcome<Sentence> | undefined {
    if (LETTER.test(text)) return composer.type(sentence, text);
    if (!sentence.cells.length) return undefined;
    const digit = indexOfDigit(text);
    if (digit !== undefined) return choose(sentence, digit);

    switch (text || key) {
      case SEPARATOR:
        return pending(sentence).endsWith(SEPARATOR) ? { state: sentence } : composer.type(sentence, SEPARATOR);
      case ' ':
        return commitIfChosen(composer.choose(sentence, sentence.cursor));
      case 'Enter':
      case 'ModeChange':
        return commit(pending(sentence));
      case 'Escape':
        return { state: EMPTY };
      case 'Backspace':
        return { state: backspace(sentence) };
      default: {
        const browsed = browse(sentence, text || key);
        return browsed && { state: browsed };
      }
    }
  }

  return {
    pendingIn: 'board',
    script: 'pinyin',
    label: '中',
    lang,
    initial: EMPTY,
    key,
    pending,
    segments,
    page,
    turnPage,
    choose,
    finish: (sentence) => textOf(composer.choose(sentence, sentence.cursor).cells),
    learn: (_, outcome) => composer.learn(outcome),
    legend: ({ cells }, text) => (cells.length && text === SEPARATOR ? text : undefined),
  };
}

export async function create({ lang }: Layout): Promise<BoardMethod[]> {
  const isTraditional = lang === 'zh-Hant';
  const lexicon = new Lexicon();
  const lists = isTraditional ? TRADITIONAL : SIMPLIFIED;
  const loadMore = await loadFirst(lists.map((download) => async () => lexicon.read(await download())));
  const method = pinyin(new Composer(new Converter(lexicon, pinyinSpelling)), isTraditional ? 'zh-Hant' : 'zh-Hans');
  return [withDirectText({ ...method, loadMore }, isTraditional ? TRADITIONAL_PUNCTUATION : SIMPLIFIED_PUNCTUATION)];
}
