import type { KeyLegends } from '../../keys/legends.js';
import type { Platform } from '../../keys/platform.js';
import { directionOfLegend } from '../../layouts/direction.js';
import { english } from '../../layouts/english.js';
import type { Cap } from '../../layouts/geometry.js';
import { printedLabel } from '../../layouts/labels.js';
import { type Layout, type Level, isCapitalOf, keyOf, outputOf } from '../../layouts/layout.js';
import type { Name, Names } from '../../layouts/names.js';
import { ownTextOf } from '../../layouts/rows.js';
import { isShapeless, printable } from '../shared/printable.js';
import { legendOfLetter } from './capital-legend.js';

/** What a cap shows at one level, and its name. */
export interface Face extends Name {
  /** What it types now. A letter and its capital show once, as the capital where that can't mislead. */
  legend: string;
  /** The legend is a word, such as Shift, and is drawn smaller. */
  isWord?: boolean;
  /** It is a key such as Shift or Enter, which types no text of its own. */
  isControl?: boolean;
  isDead?: boolean;
  /** The legend is the short name of a character that has no shape. */
  isShapeless?: boolean;
  /** The direction to draw it in, where that decides which way a bracket faces. */
  dir?: 'rtl';
  /** What Shift would change that to. */
  other?: string;
  isOtherDead?: boolean;
  /** The US keyboard's letter, on a key whose own is of another script. Or its legend, on a key that has none. */
  latin?: string;
}

export interface FaceSource {
  layout: Layout;
  names: Names;
  legends: KeyLegends;
  level: Level;
  platform: Platform;
}

type DrawnCap = Pick<Cap, 'code' | 'label' | 'text' | 'shifted' | 'isBare'>;

interface FaceOptions {
  /** As on a phone, a cap shows just what it types. */
  onlyInForce?: boolean;
  withLatin?: boolean;
  /** The layout's input method is off, so its text runs from left to right. */
  isInLatin?: boolean;
}

/** What a cap types at a level. */
export const textOfCap = (cap: DrawnCap, { layout, level }: Pick<FaceSource, 'layout' | 'level'>): string | undefined =>
  ownTextOf(cap, level) ?? outputOf(layout, cap.code, level)?.text;

export const latinLetterOf = (code: string): string | undefined => /^Key(.)/.exec(code)?.[1];

/** A key that a layout leaves empty still lights and has shortcuts, so its cap says which key it is. */
const usLegendOn = (code: string): string | undefined => outputOf(english, code, { numLock: true })?.text.toUpperCase();

function writingOn(
  cap: DrawnCap,
  { layout, names, legends, level, platform }: FaceSource,
  { onlyInForce, withLatin }: FaceOptions,
): Face {
  const { code } = cap;
  const label = cap.label && printedLabel(cap.label, keyOf(layout, code), legends);
  const text = ownTextOf(cap, level);
  const { name, lang } = text ? names.ofText(text) : names.ofKey(code, level, platform);
  const fixed = label ?? text;
  if (fixed !== undefined) {
    const isWord = /[\p{L}\d]./u.test(label ?? '');
    return { name, lang, legend: printable(fixed), isWord, isControl: !!label, isShapeless: isShapeless(fixed) };
  }

  const { shift, altGr, capsLock } = level;
  const now = outputOf(layout, code, { shift, altGr, capsLock, numLock: true });
  const face: Face = { name, lang, legend: printable(now?.text), isDead: now?.dead };
  face.isShapeless = isShapeless(now?.text);
  // An Indic conjunct takes three characters, and is still one letter.
  face.isWord = face.legend.length > 3 && !face.isShapeless;
  if (face.isWord) return face;
  if (withLatin && !/\p{sc=Latin}/u.test(outputOf(layout, code)?.text ?? '')) face.latin = latinLetterOf(code);
  if (onlyInForce || cap.isBare) return face;
  const other = outputOf(layout, code, { shift: !shift, altGr, capsLock, numLock: true });
  const isLeftEmpty = !now && !other && !altGr && !layout.rows;
  if (isLeftEmpty) return { ...face, latin: usLegendOn(code) };
  if (!other || other.text === now?.text || isCapitalOf(other.text, now?.text)) return face;
  if (now && isCapitalOf(now.text, other.text)) {
    return { ...face, legend: printable(legendOfLetter(now.text, other.text, layout, level)) };
  }
  return { ...face, other: printable(other.text), isOtherDead: other.dead };
}

export function faceOf(cap: DrawnCap, source: FaceSource, options: FaceOptions = {}): Face {
  const face = writingOn(cap, source, options);
  const mayTurn = !face.isControl && !options.isInLatin;
  if (mayTurn) face.dir = directionOfLegend(face.legend + (face.other ?? ''), source.layout);
  return face;
}
