import { currentPlatform } from '../../keys/platform.js';
import type { Cap } from '../../layouts/geometry.js';
import { type Layout, type Level, outputOf } from '../../layouts/layout.js';
import type { Name, Names } from '../../layouts/names.js';

/** What a cap shows at one level, and its name. */
export interface Face extends Name {
  /** What it types now. A letter and its capital show once, as the capital. */
  legend: string;
  /** The legend is a word, such as Shift, and is drawn smaller. */
  isWord?: boolean;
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
  level: Level;
}

/** A mark, like the Thai and Lao vowel am, gets one dotted circle to sit on. A joiner or the like shows as a box. */
export const printable = (text = ''): string => text.replace(/^[\p{M}\u0e33\u0eb3]/u, '◌$&').replace(/^\p{Cf}$/u, '⬚');

/** Turkish and Azeri pair i with İ. */
const isCapitalOf = (small: string, capital?: string): boolean =>
  small.toUpperCase() === capital || small + capital === 'iİ';

/** With `onlyInForce`, as on a phone, a cap shows just what it types. */
export function faceOf(
  { code, label, text }: Pick<Cap, 'code' | 'label' | 'text'>,
  { layout, names, level }: FaceSource,
  { onlyInForce = false, withLatin = false } = {},
): Face {
  const { name, lang } = text ? names.ofText(text) : names.ofKey(code, level, currentPlatform());
  const fixed = label ?? text;
  if (fixed !== undefined) return { name, lang, legend: printable(fixed), isWord: /[\p{L}\d]./u.test(label ?? '') };

  const { shift, altGr, capsLock } = level;
  const now = outputOf(layout, code, { shift, altGr, capsLock, numLock: true });
  const face: Face = { name, lang, legend: printable(now?.text), isDead: now?.dead };
  // An Indic conjunct takes three characters, and is still one letter.
  face.isWord = face.legend.length > 3;
  if (face.isWord) return face;
  if (withLatin && !/\p{sc=Latin}/u.test(outputOf(layout, code)?.text ?? '')) face.latin = /^Key(.)/.exec(code)?.[1];
  const other = !onlyInForce && outputOf(layout, code, { shift: !shift, altGr, capsLock, numLock: true });
  if (!other || other.text === now?.text || isCapitalOf(other.text, now?.text)) return face;
  if (now && isCapitalOf(now.text, other.text)) face.legend = printable(other.text);
  else [face.other, face.isOtherDead] = [printable(other.text), other.dead];
  return face;
}
