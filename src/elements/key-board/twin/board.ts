import { KeyBoard } from '../key-board.js';

/** The attribute that sets one of `<key-board>`'s. */
export const twinOf = (name: string): string => (name === 'layout' ? 'data-key-board' : `data-key-board-${name}`);

/** A board with the settings that an element's `data-key-board*` attributes give. */
export function boardFor(element: Element): KeyBoard {
  const board = document.createElement('key-board');
  for (const name of KeyBoard.observedAttributes) {
    const value = element.getAttribute(twinOf(name));
    if (value !== null) board.setAttribute(name, value);
  }
  return board;
}
