import type { Arrangement, Cap } from '../../../layouts/geometry.js';
import { type Layout, lookUp } from '../../../layouts/layout.js';
import { arrangePhone } from '../../../layouts/phone.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import { createCache } from '../arrangements.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { styles } from './phone-styles.js';

/** By `enterkeyhint`. */
const ENTER_WORDS: Record<string, keyof typeof TYPING_WORDS> = {
  done: 'enterDone',
  go: 'enterGo',
  next: 'enterNext',
  previous: 'enterPrevious',
  search: 'enterSearch',
  send: 'enterSend',
};

/** By the field's `type`. */
const SIGNS: Record<string, string> = { email: '@', url: '/' };

const cachedPage = createCache<Arrangement>();

/** A phone's pages of letters and symbols, with the word on Enter that the field asks for. */
export function start(board: BoardHandle): Feature {
  const { host, keyboard } = board;
  let shown: { layout?: Layout; page: number } = { page: 0 };
  let enterWord: keyof typeof TYPING_WORDS | undefined;
  let sign: string | undefined;

  function relabel({ code }: Cap): string | undefined {
    if (board.layout.rows) return undefined;
    if (code === 'Enter') return enterWord && board.wording.of(TYPING_WORDS)[enterWord];
    return code === 'ShiftLeft' && keyboard.isShiftLocked ? '⇪' : undefined;
  }

  return {
    styles,
    relabel,

    arrange(layout) {
      // A user's own rows are the same at every size.
      if (layout.rows) return undefined;
      if (layout !== shown.layout) shown = { layout, page: 0 };
      const options = { page: shown.page, platform: board.platform, sign };
      return cachedPage(layout, options, () => arrangePhone(layout, options));
    },

    expect(field) {
      const word = lookUp(ENTER_WORDS, field.getAttribute('enterkeyhint')?.toLowerCase() ?? '');
      if (word !== enterWord) host.requestUpdate();
      enterWord = word;
      const neededSign = lookUp(SIGNS, field.getAttribute('type')?.toLowerCase() ?? '');
      if (neededSign !== sign) board.invalidate();
      sign = neededSign;
    },

    press({ page }) {
      if (page === undefined) return false;
      shown.page = page;
      board.invalidate();
      return true;
    },
  };
}
