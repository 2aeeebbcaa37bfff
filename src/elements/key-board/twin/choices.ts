// What the visitor has set in one pop-up holds for the next, for as long as the page is open.
import type { KeyBoard } from '../key-board.js';

/** Those picked in a switcher, the latest first. */
let layouts: string[] = [];
/** Missing while it is as on the real keyboard. */
let isCapsLocked: boolean | undefined;

/** Sets a new board as the visitor left the last. Returns what notes how they leave this one. */
export function carryChoices(board: KeyBoard): () => void {
  const { typewriter, layouts: offered } = board.handle;
  const { locks } = typewriter.modifiers;
  const chosen = layouts.find((layout) => offered.choices.includes(layout));
  if (chosen) board.layout = chosen;
  const { layout: first } = board;
  if (isCapsLocked !== undefined) locks.set('CapsLock', isCapsLocked);

  return () => {
    const { layout: last } = board;
    if (last !== first && typeof last === 'string') layouts = [...new Set([last, ...layouts])];
    isCapsLocked = locks.overrulingOf('CapsLock');
  };
}
