import type { Arrangement } from '../../../layouts/geometry.js';
import { type Layout, outputOf } from '../../../layouts/layout.js';
import { usualCapitalOf } from '../../../layouts/casing.js';
import type { KeyCap } from '../../key-cap/key-cap.js';
import { place, setRole } from '../caps.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';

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

function rowsOf(lines: KeyCap[][], columns?: number): KeyCap[][] {
  // WordPress ends every line of markup with <br>, so lines that mostly have one cap say nothing about rows.
  const loneCaps = lines.filter((line) => line.length === 1).length;
  if (!columns && lines.length > 1 && loneCaps <= lines.length / 2) return lines;
  const all = lines.flat();
  const length = Math.max(1, columns || DEFAULT_COLUMNS);
  const rows: KeyCap[][] = [];
  while (all.length) rows.push(all.splice(0, length));
  return rows;
}

/** Short rows are centred. */
function arrangeRows(rows: KeyCap[][], layout: Layout): Arrangement<BoardCap> {
  const width = Math.max(...rows.map((row) => row.length));
  const caps = rows.flatMap((row, y) =>
    row.map((element, index) => {
      const x = index + (width - row.length) / 2;
      return { ...keyOfCap(element, layout), element, isOfPad: true, x, y, width: 1, height: 1 };
    }),
  );
  return { caps, width, height: rows.length };
}

/** On a pad that has a Shift or Caps Lock of its own, letters follow it. */
function giveCapitals(caps: BoardCap[], lang: string): void {
  if (!caps.some(({ code }) => /^(Shift|CapsLock)/.test(code))) return;
  for (const cap of caps) cap.shifted = cap.text && usualCapitalOf(cap.text, lang);
}

const isOwnChange = ({ attributeName, target }: MutationRecord): boolean =>
  attributeName === 'role' && (target as Element).hasAttribute('role');

/** Draws a board's `<key-cap>` children in place of its layout. */
export function start(board: BoardHandle): Feature {
  const { host } = board;
  // Besides the page's own changes, morphing strips what the board has set on the caps.
  const observer = new MutationObserver((records) => {
    if (!records.every(isOwnChange)) board.invalidate();
  });
  const attributeFilter = ['code', 'keys', 'command', 'role'];
  observer.observe(host, { subtree: true, childList: true, characterData: true, attributeFilter });

  return {
    arrange(layout) {
      const pad = arrangeRows(rowsOf(linesOf(host), host.columns), layout);
      giveCapitals(pad.caps, layout.lang);
      for (const cap of pad.caps) {
        place(cap.element, cap, pad);
        setRole(cap.element, host.readonly ? 'none' : 'button');
      }
      return pad;
    },
    stop: () => observer.disconnect(),
  };
}
