import { css } from 'lit';
import { kindOf } from '../../../dom/field-kind.js';
import { nearestLanguage } from '../../../dom/tree.js';
import type { Arrangement } from '../../../layouts/geometry.js';
import { wellFormedTag } from '../../../layouts/language.js';
import { type Signs, arrangeNumberPad } from '../../../layouts/number-pad.js';
import { createCache } from '../cache.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { EnterWord } from './enter-word.js';

// No language changes a digit. A phone keeps its switcher all the same, and with it its height on the page.
const styles = css`
  .fit:not(.phone) [part='language'] {
    display: none;
  }
  .fit:not(.phone) .toolbar:not(:has([part='remap'])) {
    display: none;
  }
  .fit:not(.phone) .word {
    font-size: 0.62em;
  }
`;

/** A field's `pattern` is tried on these, with its separator for the point. */
const FRACTIONS = ['1.5', '1.50', '1.500'];
const WHOLE_NUMBERS = ['1', '10'];

const cachedPad = createCache<Arrangement>();

const baseOf = (tag: string): string => tag.split('-')[0]!;

/** The page's language, whose region counts too, unless the board has been given another and the field names none. */
function languageOf(field: Element, { host, layout }: BoardHandle): string {
  const ofPage = wellFormedTag(nearestLanguage(field));
  const isOverruled = host.layout && !field.hasAttribute('lang') && baseOf(layout.lang) !== baseOf(ofPage);
  return (isOverruled && layout.lang) || ofPage || layout.lang || 'en';
}

function separatorIn(lang: string): string {
  const parts = new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn' }).formatToParts(0.5);
  return parts.find(({ type }) => type === 'decimal')!.value;
}

function takesAny(field: Element, numbers: string[]): boolean {
  // The browser reads the pattern as it does for the field, mistakes included.
  const trial = document.createElement('input');
  trial.pattern = field.getAttribute('pattern') ?? '.*';
  return numbers.some((number) => {
    trial.value = number;
    return !trial.validity.patternMismatch;
  });
}

const fractionsWith = (separator: string): string[] => FRACTIONS.map((number) => number.replace('.', separator));

/** The language's, unless the field's `pattern` takes only the other. */
function separatorFor(field: Element, lang: string): string {
  const usual = separatorIn(lang);
  return [usual, '.', ','].find((separator) => takesAny(field, fractionsWith(separator))) ?? usual;
}

function allowsMinus(field: Element, separator: string): boolean {
  if (parseFloat(field.getAttribute('min') ?? '') >= 0) return false;
  const negatives = [...WHOLE_NUMBERS, ...fractionsWith(separator)].map((number) => `-${number}`);
  return takesAny(field, negatives);
}

function signsFor(field: Element, board: BoardHandle): Signs {
  const kind = kindOf(field);
  if (kind === 'numeric') return {};
  if (kind === 'tel') return { isTelephone: true };
  const separator = separatorFor(field, languageOf(field, board));
  return { separator, hasMinus: allowsMinus(field, separator) };
}

/** Draws the digits, and the few signs that the field takes. */
export function start(board: BoardHandle): Feature {
  const enterWord = new EnterWord(board);
  let drawn: Arrangement | undefined;

  function padFor(field: Element): Arrangement {
    const { layout, platform } = board;
    const signs = signsFor(field, board);
    return cachedPad(layout, [signs, platform], () => arrangeNumberPad(layout, signs, platform));
  }

  return {
    styles,
    relabel: ({ code }) => (code === 'NumpadEnter' ? enterWord.text : undefined),

    arrange() {
      drawn = padFor(board.field!);
      return drawn;
    },

    expect(field) {
      enterWord.expect(field);
      if (drawn && drawn !== padFor(field)) board.invalidate();
    },
  };
}
