import type { Arrangement } from '../../../layouts/geometry.js';
import { type Layout, outputOf } from '../../../layouts/layout.js';
import { usualCapitalOf } from '../../../layouts/casing.js';
import type { KeyCap } from '../../key-cap/key-cap.js';
import { place, setRole } from '../caps.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';
import { measureOfRows, padRowsOf } from '../pad-rows.js';

/** A cap with no `code` types its own text, and lights with the key that does. */
function keyOfCap(element: KeyCap, layout: Layout): { code: string; text?: string } {
  const given = element.getAttribute('code');
  if (given || element.matches('[keys],[command]')) return { code: given ?? 'Unidentified' };
  const text = element.textContent.trim();
  const code = Object.keys(layout.keys).find((known) => outputOf(layout, known)?.text === text);
  return { code: code ?? 'Unidentified', text };
}

/** Short rows are centred. */
function arrangeRows(rows: KeyCap[][], layout: Layout): Arrangement<BoardCap> {
  const { width, height } = measureOfRows(rows);
  const caps = rows.flatMap((row, y) =>
    row.map((element, index) => {
      const x = index + (width - row.length) / 2;
      return { ...keyOfCap(element, layout), element, isOfPad: true, x, y, width: 1, height: 1 };
    }),
  );
  return { caps, width, height };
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
      const pad = arrangeRows(padRowsOf(host), layout);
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
