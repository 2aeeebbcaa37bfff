// The markup that shows a face. Most caps are one bare text node, which makes a board quick to draw.
import type { Face } from './face.js';
import type { CapMarkup, Markup } from './markup.js';

/** Latin, Greek, Cyrillic, Armenian and Korean letters and common signs leave a cap's corner free. Others reach into it. */
const SPRAWLING = /[^ -\u058f\u1e00-\u22ffㄱ-ㅣ]/;

/** The signs of Tamil, Telugu, Kannada and Malayalam that fit a phone's cap at the size of a letter. */
const NARROW_SIGN = /^◌[\u0bbe-\u0bc7\u0bcd-\u0cca\u0ccc-\u0d47\u0d4d-\u0d57]$/;

/** These hang where a dead key's dotted line usually is. */
const LOW_ACCENT = /^[ͺ¸˛]$/;

const HIDDEN = { 'aria-hidden': 'true' };

/** A face, with the markup that shows it. */
export interface Legends extends CapMarkup {
  face: Face;
}

export interface LegendOptions {
  /** The language of what is drawn. A face's `lang` is that of its name. */
  layoutLang: string;
  isReadonly: boolean;
}

const namedImage = (name: string): Markup['attributes'] => ({ role: 'img', 'aria-label': name });

/** A cap has the language of its name. In that, Firefox takes ◌ and its mark from two fonts, and draws two circles. */
const signLangOf = (text: string, layoutLang: string): string | undefined =>
  text.startsWith('◌') ? layoutLang : undefined;

/** A speech user says what a cap shows, so its name has that word in it (WCAG 2.5.3). */
function wordOf({ name, legend }: Face): Markup {
  const isInName = ` ${name} `.toLowerCase().includes(` ${legend} `.toLowerCase());
  return { text: legend, attributes: namedImage(isInName ? name : `${name}, ${legend}`) };
}

/**
 * A cap with more on it than one character is named by its legend in force, as if that were a picture.
 * So is one that may toggle: Orca takes a toggle with a hyphen in its tag and a label of its own for an image.
 */
const needsImage = ({ legend, isControl, other, latin }: Face): boolean =>
  isControl || other !== undefined || latin !== undefined || legend.length > 1;

function imageOf({ name, legend, isShapeless }: Face, layoutLang: string): Markup {
  return {
    text: legend || ' ',
    textLang: signLangOf(legend, layoutLang),
    attributes: namedImage(name),
    classes: { 'narrow-sign': NARROW_SIGN.test(legend), shapeless: isShapeless },
  };
}

function otherLegendOf({ legend, other, isOtherDead }: Face, layoutLang: string): Markup | undefined {
  if (!other) return undefined;
  const classes = { dead: isOtherDead, alone: !legend };
  return { text: other, textLang: signLangOf(other, layoutLang), attributes: HIDDEN, classes };
}

export function legendsOf(face: Face, { layoutLang, isReadonly }: LegendOptions): Legends {
  const { name, lang, dir, legend, isWord, isDead, other, latin } = face;
  const isImage = !isWord && needsImage(face);
  const isBare = !isWord && !isImage;
  return {
    face,
    text: isBare ? legend : '',
    attributes: { lang, dir, 'aria-label': isBare && !isReadonly ? name : undefined },
    classes: {
      dead: isDead,
      low: isDead && LOW_ACCENT.test(legend),
      crowded: !!other && SPRAWLING.test(legend + other),
    },
    spans: {
      word: isWord ? wordOf(face) : undefined,
      legend: isImage ? imageOf(face, layoutLang) : undefined,
      'other-legend': otherLegendOf(face, layoutLang),
      latin: latin ? { text: latin, attributes: HIDDEN } : undefined,
    },
  };
}
