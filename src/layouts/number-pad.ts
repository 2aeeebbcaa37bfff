// The pad that a field for numbers gets. The digits are in a telephone's order, and keep their places on every pad.
import type { Platform } from '../keys/platform.js';
import { type Arrangement, arrangementOf } from './geometry.js';
import type { Layout } from './layout.js';
import { type Row, key, placeRows } from './rows.js';

/** What a pad has besides its digits. */
export interface Signs {
  separator?: string;
  hasMinus?: boolean;
  /** It has + * and #. */
  isTelephone?: boolean;
}

const COLUMNS = 4;

/** Each cap has its own text, so that no Num Lock turns it off. */
const sign = (name: string, text: string): Row[number] => ({ code: `Numpad${name}`, text });
const digits = (texts: string): Row => [...texts].map((digit) => sign(digit, digit));

function besideZero({ separator, hasMinus, isTelephone }: Signs): [before: Row, after: Row] {
  if (isTelephone) return [[sign('Multiply', '*')], [sign('Hash', '#')]];
  return [hasMinus ? [sign('Subtract', '-')] : [], separator ? [sign('Decimal', separator)] : []];
}

export function arrangeNumberPad(layout: Layout, signs: Signs, platform: Platform): Arrangement {
  const [before, after] = besideZero(signs);
  const plus = signs.isTelephone ? [sign('Add', '+')] : [];
  const rows = [
    [...digits('123'), key('Backspace', 1, signs.isTelephone ? 1 : 2)],
    [...digits('456'), ...plus],
    [...digits('789'), { ...key('NumpadEnter', 1, 2), label: '↵' }],
    [...before, { ...sign('0', '0'), width: 3 - before.length - after.length }, ...after],
  ];
  return arrangementOf(placeRows(rows, COLUMNS), layout, platform);
}
