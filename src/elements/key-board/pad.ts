import type { ReactiveController } from 'lit';
import type { Arrangement } from '../../layouts/geometry.js';
import { type Layout, outputOf } from '../../layouts/layout.js';
import type { KeyCap } from '../key-cap/key-cap.js';
import type { Board } from './board.js';
import type { BoardCap } from './board-view.js';

const DEFAULT_COLUMNS = 3;

/** The `<key-cap>` children that make a custom pad, in the lines that `<br>` divides them into. */
function linesOf(board: Element): KeyCap[][] {
  const lines: KeyCap[][] = [[]];
  for (const child of board.children) {
    if (child.matches('key-cap:not([live])')) lines.at(-1)!.push(child as KeyCap);
    else if (child.matches('br')) lines.push([]);
  }
  return lines.filter((line) => line.length);
}

/** A cap with no `code` types its own text, and lights with the key that does. */
function keyOfCap(element: KeyCap, layout: Layout): { code: string; text?: string } {
  const given = element.getAttribute('code');
  if (given || element.matches('[keys],[command]')) return { code: given ?? 'Unidentified' };
  const text = element.textContent.trim();
  const code = Object.keys(layout.keys).find((known) => outputOf(layout, known)?.text === text);
  return { code: code ?? 'Unidentified', text };
}

/** Arranges a board's own caps, if it has any. Short rows are centred. */
export function arrangePad(board: Element, layout: Layout, columns?: number): Arrangement<BoardCap> | undefined {
  let rows = linesOf(board);
  if (!rows.length) return undefined;
  // WordPress ends every line of markup with <br>, so lines that mostly have one cap say nothing about rows.
  const loneCaps = rows.filter((row) => row.length === 1).length;
  if (columns || rows.length === 1 || loneCaps > rows.length / 2) {
    const all = rows.flat();
    rows = [];
    while (all.length) rows.push(all.splice(0, Math.max(1, columns || DEFAULT_COLUMNS)));
  }
  const width = Math.max(...rows.map((row) => row.length));
  const caps = rows.flatMap((row, y) =>
    row.map((element, index) => {
      const x = index + (width - row.length) / 2;
      return { ...keyOfCap(element, layout), element, x, y, width: 1, height: 1 };
    }),
  );
  return { caps, width, height: rows.length };
}

/** Redraws a pad when its children change, or when morphing strips what the board has set on them. */
export class PadController implements ReactiveController {
  readonly #board: Board;
  readonly #observer = new MutationObserver((records) => {
    const isOurs = ({ attributeName, target }: MutationRecord): boolean =>
      attributeName === 'role' && (target as Element).hasAttribute('role');
    if (!records.every(isOurs)) this.#board.invalidate();
  });

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  get hasCaps(): boolean {
    return linesOf(this.#board.host).length > 0;
  }

  hostConnected(): void {
    const attributeFilter = ['code', 'keys', 'command', 'role'];
    this.#observer.observe(this.#board.host, { subtree: true, childList: true, characterData: true, attributeFilter });
    this.#board.invalidate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
