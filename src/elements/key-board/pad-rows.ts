// The rows of a custom pad. The board needs them before the pad's feature has come, to hold its place.
import type { KeyCap } from '../key-cap/key-cap.js';
import type { BoardElement } from './contracts.js';

const PAD_CAP = 'key-cap:not([live])';
const DEFAULT_COLUMNS = 3;

export const hasPadCaps = (board: Element): boolean => !!board.querySelector(`:scope > ${PAD_CAP}`);

/** The `<key-cap>` children, in the lines that `<br>` divides them into. */
function linesOf(board: Element): KeyCap[][] {
  const lines: KeyCap[][] = [[]];
  for (const child of board.children) {
    if (child.matches(PAD_CAP)) lines.at(-1)!.push(child as KeyCap);
    else if (child.matches('br')) lines.push([]);
  }
  return lines.filter((line) => line.length);
}

export function padRowsOf(board: BoardElement): KeyCap[][] {
  const { columns } = board;
  const lines = linesOf(board);
  // WordPress ends every line of markup with <br>, so lines that mostly have one cap say nothing about rows.
  const loneCaps = lines.filter((line) => line.length === 1).length;
  if (!columns && lines.length > 1 && loneCaps <= lines.length / 2) return lines;
  const all = lines.flat();
  const length = Math.max(1, columns || DEFAULT_COLUMNS);
  const rows: KeyCap[][] = [];
  while (all.length) rows.push(all.splice(0, length));
  return rows;
}

/** In caps. */
export function measureOfRows(rows: KeyCap[][]): { width: number; height: number } {
  return { width: Math.max(...rows.map((row) => row.length)), height: rows.length };
}
