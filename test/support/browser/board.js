import { fieldIn, show, textOf } from './page.js';
import './shortcuts.js';

export const capOf = (board, code) => board.shadowRoot.querySelector(`key-cap[code="${code}"]`);

/** A cap's accessible name: its own label, or else that of its legend. */
export const nameOf = (cap) => cap.ariaLabel ?? cap.querySelector('[role=img]')?.ariaLabel;

/** Shows markup, waits for its board, and returns the board with ways to look at it. */
export async function showBoard(markup) {
  const page = await show(markup);
  const board = page.querySelector('key-board');
  await board?.ready;
  const findAll = (selector) => [...board.shadowRoot.querySelectorAll(selector)];
  const cap = (code) => capOf(board, code);
  return {
    page,
    board,
    field: fieldIn(page),
    find: (selector) => board.shadowRoot.querySelector(selector),
    findAll,
    cap,
    /** The codes of the caps that match a selector. */
    codes: (selector) => findAll(`key-cap${selector}`).map(({ code }) => code),
    /** A cap's legends, the one in force first. */
    legends: (code) => [...cap(code).childNodes].map((node) => node.textContent).filter(Boolean),
    async click(codes) {
      for (const code of codes.split(' ')) cap(code).click();
      await board.ready;
    },
  };
}

/** What is written on a board's caps, by code. */
export async function notesOn(board) {
  await board.ready;
  const notes = [...board.shadowRoot.querySelectorAll('[part=note]')];
  return Object.fromEntries(notes.map((note) => [note.parentElement.code, textOf(note)]));
}
