import { type Layout, outputOf } from './layout.js';

/** The blocks that Unicode keeps for scripts that run from right to left. */
export const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const RIGHT_TO_LEFT_LANGUAGE = /^(ar|ckb|dv|fa|hbo|he|ps|sd|sy[cr]|ug|ur|yi)\b(?!-Latn)|-(Arab|Hebr|Syrc|Nkoo|Adlm)\b/;

/** Most of its letters decide. Where it has none, or an input method turns them into others, its language does. */
function isRightToLeft(layout: Layout): boolean {
  const texts = Object.keys(layout.keys).map((code) => outputOf(layout, code)?.text ?? '');
  const leftward = texts.filter((text) => RIGHT_TO_LEFT_LETTER.test(text));
  const hasSuchLanguage = RIGHT_TO_LEFT_LANGUAGE.test(layout.lang);
  if (!leftward.length && !hasSuchLanguage) return false;
  const letters = texts.filter((text) => /\p{L}/u.test(text));
  return leftward.length > letters.length / 2 || (hasSuchLanguage && (!!layout.method || !letters.length));
}

const rightToLeftByLayout = new WeakMap<Layout, boolean>();

/**
 * The `dir` in which to draw a legend, if it needs one. Brackets and their kin turn round in right-to-left text, so
 * on a layout for such text they are drawn as they will look.
 */
export function directionOfLegend(legend: string, layout: Layout): 'rtl' | undefined {
  if (!rightToLeftByLayout.has(layout)) rightToLeftByLayout.set(layout, isRightToLeft(layout));
  return rightToLeftByLayout.get(layout) && /\p{Bidi_Mirrored}/u.test(legend) ? 'rtl' : undefined;
}
