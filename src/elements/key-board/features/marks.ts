import { css } from 'lit';
import type { BoardCap, BoardView } from '../board-view.js';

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
export function capsFor(view: BoardView, code: string): BoardCap[] {
  const caps = view.capsWithCode(code).filter(({ text, element }) => !text || !element.drawnByBoard);
  return caps.length || code !== 'ShiftRight' ? caps : view.capsWithCode('ShiftLeft');
}

/** Gives a mark to these caps and no others: a part for the page's CSS, and an attribute for ours. */
export function mark(view: BoardView, name: 'highlighted' | 'next', marked: readonly BoardCap[]): void {
  for (const cap of view.caps) {
    const { element } = cap;
    const isMarked = element.toggleAttribute(`data-${name}`, marked.includes(cap));
    if (element.drawnByBoard) element.part.toggle(name, isMarked);
  }
}
