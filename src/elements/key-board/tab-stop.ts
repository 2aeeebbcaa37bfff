import { focusFor } from '../../dom/windows.js';
import { isOwnEvent } from '../../input/own-events.js';
import type { BoardCap, Pressable } from './contracts.js';

/** The cap that an arrow, Home or End leads to: none past the top or the foot. Caps come row by row, left to right. */
function neighbour(caps: readonly BoardCap[], from: BoardCap, key: string): BoardCap | undefined {
  const row = caps.filter(({ y }) => y === from.y);
  const middle = from.x + from.width / 2;
  const distance = ({ x, y, width, height }: BoardCap): number =>
    Math.max(y - from.y - from.height, from.y - y - height) * 2 + Math.max(x - middle, middle - x - width, 0);
  const nearest = (others: BoardCap[]): BoardCap | undefined => others.sort((a, b) => distance(a) - distance(b))[0];
  if (key === 'ArrowUp') return nearest(caps.filter(({ y, height }) => y + height <= from.y));
  if (key === 'ArrowDown') return nearest(caps.filter(({ y }) => y >= from.y + from.height));
  if (key === 'ArrowLeft') return caps.at(caps.indexOf(from) - 1);
  if (key === 'ArrowRight') return caps[(caps.indexOf(from) + 1) % caps.length];
  if (key === 'Home') return row[0];
  return key === 'End' ? row.at(-1) : undefined;
}

/** A bar of Arabic or Hebrew letters runs from the right. */
function keyAlongCaps({ key, currentTarget }: KeyboardEvent): string {
  if ((currentTarget as HTMLElement).dir !== 'rtl') return key;
  return { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key] ?? key;
}

/** Makes the caps one tab stop with arrows between them. */
export class TabStop {
  readonly #board: Pressable;
  #current?: BoardCap;

  constructor(board: Pressable) {
    this.#board = board;
  }

  /** The cap that the focus comes to. */
  get current(): BoardCap | undefined {
    return this.#current;
  }

  listenTo(surface: HTMLElement): void {
    surface.addEventListener('keydown', (event) => this.#onKeydown(event));
    surface.addEventListener('focusin', (event) => {
      const cap = this.#board.capAt(event);
      if (cap) this.#moveTo(cap);
      // A board with the focus wants a feature: the echo.
      this.#board.host.requestUpdate();
    });
  }

  /** Keeps the tab stop, and the focus if it is there, in about the same place while `draw` replaces the caps. */
  keepPlace(draw: () => void): void {
    const before = this.#current;
    const hadFocus = before?.element === focusFor(this.#board.host);
    draw();
    const { caps, host } = this.#board;
    const samePlace = caps.find(({ x, y }) => x === before?.x && y === before.y);
    const cap = samePlace ?? caps.find(({ code }) => code === before?.code) ?? caps[0];
    this.#current = undefined;
    if (cap && !host.readonly) this.#moveTo(cap);
    if (hadFocus) cap?.element.focus();
  }

  #moveTo(cap: BoardCap): void {
    if (this.#current) this.#current.element.tabIndex = -1;
    this.#current = cap;
    // Twenty bars in a quiz would double its tab stops.
    if (!this.#board.isCharacterBar) cap.element.tabIndex = 0;
  }

  #onKeydown(event: KeyboardEvent): void {
    const cap = this.#board.capAt(event);
    if (!cap || event.defaultPrevented || isOwnEvent(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = neighbour(this.#board.caps, cap, keyAlongCaps(event));
    if (!next && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (next) next.element.focus();
    else if (!event.repeat || !this.#board.host.noRepeat) this.#board.press(cap, event.repeat);
  }
}
