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
  /** Missing while a language's letters are on their way. */
  let texts: string[] | undefined;
  let ready: Promise<void> | undefined;

  async function showLettersOf(lang: string): Promise<void> {
    const request = asked;
    let letters: string[] = [];
    try {
      letters = await lettersOf(lang);
      const knowsNone = request === asked && !letters.length;
      if (knowsNone) reportProblem(host, `We know no special letters for "${lang}". List them in "characters".`);
    } catch (error) {
      reportProblem(host, error);
    }
    if (request !== asked) return;
    texts = letters;
    board.invalidate();
  }

  function readAttributes(): void {
    const written = host.characters ?? '';
    const lang =
      (typeof host.layout === 'string' && wellFormedTag(host.layout)) || wellFormedTag(nearestLanguage(host));
    if (written === asked?.written && lang === asked.lang) return;
    if (asked) board.invalidate();
    asked = { written, lang };
    texts = written.match(/\S+/g) ?? undefined;
    ready = texts ? undefined : withinPatience(showLettersOf(lang));
  }

  function markKeys(direction?: 'rtl', isComing = false): void {
    const keys = host.renderRoot.querySelector('.keys');
    if (!keys) return;
    setAttribute(keys, 'dir', direction);
    keys.toggleAttribute('data-coming', isComing);
  }

  readAttributes();
  return {
    styles,
    update: readAttributes,
    arrange() {
      const shown = texts ?? [];
      markKeys(RIGHT_TO_LEFT_LETTER.test(shown.join('')) ? 'rtl' : undefined, !texts);
      return arrangeCharacters(shown, asked!.lang);
    },
    stop: () => markKeys(),
    get ready() {
      return ready;
    },
  };
}
