import { isField } from '../../../dom/field.js';
import { kindOf } from '../../../dom/field-kind.js';
import type { Arrangement, Cap } from '../../../layouts/geometry.js';
import { type Layout, lookUp } from '../../../layouts/layout.js';
import { type PhoneOptions, arrangePhone } from '../../../layouts/phone.js';
import { createCache } from '../cache.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { EnterWord } from './enter-word.js';
import { styles } from './phone-styles.js';

/** By the field's kind. */
const SIGNS: Record<string, string> = { email: '@', url: '/' };

const cachedPage = createCache<Arrangement>();

function pageOf(layout: Layout, options: PhoneOptions): Arrangement {
  return cachedPage(layout, options, () => arrangePhone(layout, options));
}

export const lettersPageOf = ({ layout, platform }: BoardHandle): Arrangement => pageOf(layout, { page: 0, platform });

/** A phone's pages of letters and symbols, with the word on Enter that the field asks for. */
export function start(board: BoardHandle): Feature {
  const { typewriter } = board;
  const enterWord = new EnterWord(board);
  let shown: { layout?: Layout; page: number } = { page: 0 };
  let lastField: Element | undefined;
  let sign: string | undefined;

  function relabel({ code }: Cap): string | undefined {
    if (board.layout.rows) return undefined;
    if (code === 'Enter') return enterWord.text;
    return code === 'ShiftLeft' && typewriter.isShiftLocked ? '⇪' : undefined;
  }

  function turnTo(page: number): void {
    if (page !== shown.page) board.invalidate();
    shown.page = page;
  }

  /** The next field starts on the letters, unless it is one more box of a code. */
  function enter(field: Element): void {
    if (lastField && field !== lastField && field.getAttribute('maxlength') !== '1') turnTo(0);
    lastField = field;
  }

  return {
    styles,
    relabel,

    arrange(layout) {
      // A user's own rows are the same at every size.
      if (layout.rows) return undefined;
      if (layout !== shown.layout) shown = { layout, page: 0 };
      return pageOf(layout, { page: shown.page, platform: board.platform, sign });
    },

    expect(field) {
      enterWord.expect(field);
      if (isField(field)) enter(field);
      const neededSign = lookUp(SIGNS, kindOf(field));
      if (neededSign !== sign) board.invalidate();
      sign = neededSign;
    },

    press({ page }) {
      if (page === undefined) return false;
      turnTo(page);
      return true;
    },
  };
}
