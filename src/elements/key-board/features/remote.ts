// With a television's remote, arrows and OK are all the keys that there are.
import { listen, undoAll } from '../../../dom/listen.js';
import { isVisible, isWithin } from '../../../dom/tree.js';
import { focusFor, topPageOf, windowOf } from '../../../dom/windows.js';
import { isOwnEvent } from '../../../input/own-events.js';
import { isCharacter } from '../../../keys/names.js';
import { isWritable } from '../../../typing/edit.js';
import { isSpareArrow } from '../../../typing/spare-arrows.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { popUps } from '../pop-ups.js';

/** Those that an arrow could lead to just now. */
const boards = new Set<BoardHandle>();

const isPlain = (event: KeyboardEvent): boolean =>
  !(event.defaultPrevented || event.isComposing || event.ctrlKey || event.metaKey || event.altKey || isOwnEvent(event));

function middleOf(element: Element): { x: number; y: number } {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

const isAbove = (one: Element, other: Element): boolean =>
  topPageOf(one) === topPageOf(other) && middleOf(one).y < middleOf(other).y;

function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < windowOf(element).innerHeight;
}

/** The field's pop-up, or else a board that names it, or else the nearest in view. */
function boardOf(field: Element): BoardHandle | undefined {
  const serving = [...boards].filter((board) => board.field === field && board.caps.length && isVisible(board.host));
  const distanceTo = ({ host }: BoardHandle): number => Math.abs(middleOf(host).y - middleOf(field).y);
  const inView = serving.filter(({ host }) => isOnScreen(host)).sort((a, b) => distanceTo(a) - distanceTo(b));
  return serving.find(({ host }) => popUps.has(host)) ?? serving.find(({ host }) => host.for) ?? inView[0];
}

/** A root's buttons, row by row. */
function buttonRowsIn(root: ShadowRoot): HTMLElement[][] {
  const buttons = [...root.querySelectorAll<HTMLElement>('button')].filter(isVisible);
  const levelOf = (button: Element): number => Math.round(middleOf(button).y);
  const rowAt = (level: number): HTMLElement[] => buttons.filter((button) => levelOf(button) === level);
  const rows = [...new Set(buttons.map(levelOf))].map(rowAt);
  return rows.map((row) => row.sort((a, b) => middleOf(a).x - middleOf(b).x));
}

/** Lets arrows lead from the field to the caps, on to the buttons around them, and back. */
export function start(board: BoardHandle): Feature {
  const { host } = board;
  const frameRoot = popUps.get(host)?.frameRoot;
  let hasComeByArrow = false;

  function onKeyInField(event: KeyboardEvent): void {
    const field = event.composedPath()[0] as HTMLElement;
    if (!event.key?.startsWith('Arrow') || !isPlain(event) || event.shiftKey || event.repeat) return;
    if (boardOf(field) !== board || !isWritable(field)) return;
    if (event.key === 'ArrowUp' && !isAbove(host, field)) return;
    if (!isSpareArrow(field, event.key)) return;
    board.currentCap?.element.focus();
    // A modal dialog keeps the focus from a board outside it.
    hasComeByArrow = isWithin(focusFor(host), host);
    if (hasComeByArrow) event.preventDefault();
  }

  /** Someone who types on has only slipped onto the caps. The browser gives the key to whatever has the focus next. */
  function typeInField(event: KeyboardEvent): void {
    const isBack = board.returnFocus();
    if (isBack) event.stopPropagation();
  }

  /** Past the edge of an inline board that faces away from the field, the arrow is the page's. */
  function leave(event: KeyboardEvent): void {
    const facesField = board.field && isAbove(host, board.field) === (event.key === 'ArrowDown');
    const isBack = (frameRoot || facesField) && !event.repeat && board.returnFocus();
    if (isBack || frameRoot) event.preventDefault();
  }

  /** The caps count as one row, since the arrows between them have been dealt with already. */
  function move(event: KeyboardEvent): void {
    const focus = focusFor(host);
    const caps = board.currentCap ? [board.currentCap.element] : [];
    const rows = [...buttonRowsIn(host.shadowRoot!), caps, ...(frameRoot ? buttonRowsIn(frameRoot) : [])];
    const index = rows.findIndex((row) => row.includes(focus));
    const row = rows[index];
    if (!row) return;
    const step = event.key === 'ArrowUp' || event.key === 'ArrowLeft' ? -1 : 1;
    const isAlongRow = event.key === 'ArrowLeft' || event.key === 'ArrowRight';
    const next = isAlongRow ? row.at((row.indexOf(focus) + step) % row.length) : rows[index + step]?.[0];
    if (!next) return leave(event);
    event.preventDefault();
    next.focus();
  }

  function onKeyInBoard(event: KeyboardEvent): void {
    const { key } = event;
    if (!isPlain(event)) return;
    if (key.startsWith('Arrow')) move(event);
    else if (hasComeByArrow && key !== ' ' && (isCharacter(key) || key === 'Backspace')) typeInField(event);
  }

  boards.add(board);
  return {
    stop: undoAll([
      // On the window, so that the page's own use of an arrow comes first.
      listen(windowOf(board.field ?? host), 'keydown', onKeyInField),
      listen(host.shadowRoot!, 'keydown', onKeyInBoard),
      frameRoot && listen(frameRoot, 'keydown', onKeyInBoard),
      () => boards.delete(board),
    ]),
  };
}
