import { reportProblem } from '../../../dom/report.js';
import { withinPatience } from '../../../dom/patience.js';
import { nearestLanguage, setAttribute } from '../../../dom/tree.js';
import { arrangeCharacters, lettersOf } from '../../../layouts/characters.js';
import { RIGHT_TO_LEFT_LETTER } from '../../../layouts/direction.js';
import { wellFormedTag } from '../../../layouts/language.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { styles } from './characters-styles.js';

/** Draws `characters` as one row, or the language's own letters if it lists none. */
export function start(board: BoardHandle): Feature {
  const { host } = board;
  let asked: { written: string; lang: string } | undefined;
  let texts: string[] = [];
  let ready: Promise<void> | undefined;

  async function showLettersOf(lang: string): Promise<void> {
    const request = asked;
    try {
      const letters = await lettersOf(lang);
      if (request !== asked) return;
      if (!letters.length) reportProblem(host, `We know no special letters for "${lang}". List them in "characters".`);
      texts = letters;
      board.invalidate();
    } catch (error) {
      reportProblem(host, error);
    }
  }

  function readAttributes(): void {
    const written = host.characters ?? '';
    const lang =
      (typeof host.layout === 'string' && wellFormedTag(host.layout)) || wellFormedTag(nearestLanguage(host));
    if (written === asked?.written && lang === asked.lang) return;
    if (asked) board.invalidate();
    asked = { written, lang };
    texts = written.match(/\S+/g) ?? [];
    ready = texts.length ? undefined : withinPatience(showLettersOf(lang));
  }

  function setDirection(direction: 'rtl' | false): void {
    const keys = host.renderRoot.querySelector('.keys');
    if (keys) setAttribute(keys, 'dir', direction);
  }

  readAttributes();
  return {
    styles,
    update: readAttributes,
    arrange() {
      setDirection(RIGHT_TO_LEFT_LETTER.test(texts.join('')) && 'rtl');
      return arrangeCharacters(texts, asked!.lang);
    },
    stop: () => setDirection(false),
    get ready() {
      return ready;
    },
  };
}
