import { type Level, type RowKey, isCapitalOf } from './layout.js';

/** A cap's place and size, in key units from the board's top left corner. */
export interface Cap {
  code: string;
  x: number;
  y: number;
  width: number;
  height: number;
  /** The legend, where it is not what the key types. */
  label?: string;
  /** It shows just what it types, and not its capital. */
  isBare?: boolean;
  /** On the L-shaped Enter: the width cut from the left of its lower row. */
  notch?: number;
  /** On a phone: what it shows and types in place of its key's text. Several such caps may share a code. */
  text?: string;
  /** The same with Shift, where that differs. */
  shifted?: string;
  /** On a phone's page key, which is no key press: the `page` to arrange next. */
  page?: number;
}

export type Row = readonly (RowKey & Pick<Cap, 'notch' | 'text' | 'shifted' | 'page'>)[];

/** What a cap types at a level, if that is not up to its key. */
export function ownTextOf({ text, shifted }: Pick<Cap, 'text' | 'shifted'>, level: Level): string | undefined {
  const isLocked = level.capsLock && !!text && isCapitalOf(text, shifted);
  return level.shift || isLocked ? (shifted ?? text) : text;
}

/** A key, or with no code a gap. */
export const key = (code: string, width?: RowKey['width'], height?: number): RowKey => ({ code, width, height });

/** One-unit keys. */
export const keys = (codes: string | readonly string[]): RowKey[] =>
  (typeof codes === 'string' ? codes.split(' ') : codes).map((code) => key(code));

/** The width that a row's keys take before any fills the rest. */
export const fixedWidth = (row: Row): number =>
  row.reduce((sum, { width = 1 }) => sum + (width === 'rest' ? 0 : width), 0);

/** Lays rows out from a corner. Keys step past a tall key from a row above, and `'rest'` keys share what is left. */
export function placeRows(rows: readonly Row[], blockWidth: number, left = 0, top = 0): Cap[] {
  const caps: Cap[] = [];
  rows.forEach((row, index) => {
    const y = top + index;
    const rest = (blockWidth - fixedWidth(row)) / row.filter(({ width }) => width === 'rest').length;
    const tall = caps.filter((cap) => cap.y + cap.height > y).sort((a, b) => a.x - b.x);
    let x = left;
    for (const { width: wanted = 1, height = 1, ...cap } of row) {
      const width = wanted === 'rest' ? rest : wanted;
      for (const above of tall) {
        const right = above.x + above.width;
        if (x < right && x + width > above.x + (above.notch ?? 0)) x = right;
      }
      if (cap.code) caps.push({ ...cap, x, y, width, height });
      x += width;
    }
  });
  return caps;
}
