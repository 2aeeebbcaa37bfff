import { css } from 'lit';
import type { BoardCap, BoardHandle } from '../contracts.js';

/** The look of a marked cap. Its ring shows it without the help of colour. */
export const markStyles = css`
  .frame {
    --_mark: var(--key-highlight-background, #ffe58f);
    --_mark-ring: #8a6100;
  }
  .frame.dark {
    --_mark: var(--key-highlight-background, #5a4510);
    --_mark-ring: #f2c245;
  }
  key-cap:is([data-highlighted], [data-next]):not([pressed], [data-on]),
  .keys ::slotted(:is([data-highlighted], [data-next]):not([pressed], [data-on])) {
    --_edge: var(--_mark-ring);
    background-color: var(--_mark);
    box-shadow: inset 0 0 0 max(1.5px, 0.07em) var(--_mark-ring);
  }
  @media (forced-colors: active) {
    .fit .frame {
      --_mark: Mark;
    }
    key-cap:is([data-highlighted], [data-next]):not([pressed], [data-on]),
    .keys ::slotted(:is([data-highlighted], [data-next]):not([pressed], [data-on])) {
      --_muted: MarkText;
      border: 3px double MarkText;
      color: MarkText;
    }
  }
`;

/** The caps for a code. A small board may have a modifier on one side only. */
export function capsFor(board: BoardHandle, code: string): BoardCap[] {
  const caps = board.capsWithCode(code).filter(({ text, isOfPad }) => !text || isOfPad);
  return caps.length || code !== 'ShiftRight' ? caps : board.capsWithCode('ShiftLeft');
}

/** Gives a mark to these caps and no others: a part for the page's CSS, and an attribute for ours. */
export function mark(board: BoardHandle, name: 'highlighted' | 'next' | 'mistake', marked: readonly BoardCap[]): void {
  for (const cap of board.caps) {
    const { element } = cap;
    const isMarked = marked.includes(cap);
    element.toggleAttribute(`data-${name}`, isMarked);
    if (!cap.isOfPad) element.part.toggle(name, isMarked);
  }
}
