import type { Cap } from '../../layouts/geometry.js';
import { type Layout, type Level, type Output, outputOf } from '../../layouts/layout.js';

/** A piece of what is printed on a cap. */
export interface Legend {
  text: string;
  dead?: boolean;
}

/** A combining mark has nothing to sit on, so it gets one dotted circle. */
export const printable = (text: string): string => text.replace(/^\p{M}/u, '◌$&');

/** Whether one is the other's capital. Turkish and Azeri pair i with İ. */
export const isCasePair = (small: string, capital: string): boolean =>
  small !== capital && (small.toUpperCase() === capital || small + capital === 'iİ');

const legendOf = (output?: Output): Legend => ({ text: printable(output?.text ?? ''), dead: output?.dead });

/**
 * What a cap shows: what it types now, and what Shift would change that to. A letter and its capital show once,
 * as the capital. With `onlyInForce`, as on a phone, a cap shows just what it types.
 */
export function legendsOf(
  { code, label, text }: Pick<Cap, 'code' | 'label' | 'text'>,
  layout: Layout,
  level: Level,
  onlyInForce = false,
): [inForce: Legend, other?: Legend] {
  const fixed = label ?? text;
  if (fixed !== undefined) return [{ text: printable(fixed) }];
  const now = legendOf(outputOf(layout, code, { ...level, numLock: true }));
  if (onlyInForce) return [now];
  const other = legendOf(outputOf(layout, code, { ...level, numLock: true, shift: !level.shift }));
  if (isCasePair(now.text, other.text)) return [other];
  return !other.text || other.text === now.text || isCasePair(other.text, now.text) ? [now] : [now, other];
}
