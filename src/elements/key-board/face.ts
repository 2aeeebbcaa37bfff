import type { KeyLegends } from '../../keys/legends.js';
import type { Platform } from '../../keys/platform.js';
import type { Cap } from '../../layouts/geometry.js';
import { printedLabel } from '../../layouts/labels.js';
import { type Layout, type Level, isCapitalOf, keyOf, outputOf } from '../../layouts/layout.js';
import type { Name, Names } from '../../layouts/names.js';
import { ownTextOf } from '../../layouts/rows.js';
import { printable } from '../shared/printable.js';

/** What a cap shows at one level, and its name. */
export interface Face extends Name {
  /** What it types now. A letter and its capital show once, as the capital. */
  legend: string;
  /** The legend is a word, such as Shift, and is drawn smaller. */
  isWord?: boolean;
  /** It is a key such as Shift or Enter, which types no text of its own. */
  isControl?: boolean;
  isDead?: boolean;
  /** What Shift would change that to. */
  other?: string;
  isOtherDead?: boolean;
  /** The US keyboard's letter, on a key whose own is of another script. */
  latin?: string;
}

export interface FaceSource {
  layout: Layout;
  names: Names;
  legends: KeyLegends;
  level: Level;
  platform: Platform;
}

/** With `onlyInForce`, as on a phone, a cap shows just what it types. */
export function faceOf(
  cap: Pick<Cap, 'code' | 'label' | 'text' | 'shifted'>,
  { layout, names, legends, level, platform }: FaceSource,
  { onlyInForce = false, withLatin = false } = {},
): Face {
  const { code } = cap;
  const label = cap.label && printedLabel(cap.label, keyOf(layout, code), legends);
  const text = ownTextOf(cap, level);
  const { name, lang } = text ? names.ofText(text) : names.ofKey(code, level, platform);
  const fixed = label ?? text;
  if (fixed !== undefined)
    return { name, lang, legend: printable(fixed), isWord: /[\p{L}\d]./u.test(label ?? ''), isControl: !!label };

  const { shift, altGr, capsLock } = level;
  const now = outputOf(layout, code, { shift, altGr, capsLock, numLock: true });
  const face: Face = { name, lang, legend: printable(now?.text), isDead: now?.dead };
  // An Indic conjunct takes three characters, and is still one letter.
  face.isWord = face.legend.length > 3;
  if (face.isWord) return face;
  if (withLatin && !/\p{sc=Latin}/u.test(outputOf(layout, code)?.text ?? '')) face.latin = /^Key(.)/.exec(code)?.[1];
  const other = !onlyInForce && outputOf(layout, code, { shift: !shift, altGr, capsLock, numLock: true });
  if (!other || other.text === now?.text || isCapitalOf(other.text, now?.text)) return face;
  if (now && isCapitalOf(now.text, other.text)) return { ...face, legend: printable(other.text) };
  return { ...face, other: printable(other.text), isOtherDead: other.dead };
}
