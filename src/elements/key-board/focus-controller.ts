import type { ReactiveController } from 'lit';
import { ancestorsOf, isElement } from '../../page/tree.js';
import { focusIn, isField, isPassword, unheard } from '../../typing/field.js';
import { isOwnEvent } from '../../typing/key-event.js';
import type { Board } from './board.js';
import type { BoardCap } from './board-view.js';

const isInside = (node: Element, container: Element): boolean => ancestorsOf(node).includes(container);

/** The cap that an arrow, Home or End leads to. Caps come row by row, left to right. */
function neighbour(caps: readonly BoardCap[], from: BoardCap, key: string): BoardCap | undefined {
  const row = caps.filter(({ y }) => y === from.y);
  const middle = from.x + from.width / 2;
  const distance = ({ x, y, width, height }: BoardCap): number =>
    Math.max(y - from.y - from.height, from.y - y - height) * 2 + Math.max(x - middle, middle - x - width, 0);
  const nearest = (others: BoardCap[]): BoardCap => others.sort((a, b) => distance(a) - distance(b))[0] ?? from;
  if (key === 'ArrowUp') return nearest(caps.filter(({ y, height }) => y + height <= from.y));
  if (key === 'ArrowDown') return nearest(caps.filter(({ y }) => y >= from.y + from.height));
  if (key === 'ArrowLeft') return caps.at(caps.indexOf(from) - 1);
  if (key === 'ArrowRight') return caps[(caps.indexOf(from) + 1) % caps.length];
  return key === 'Home' ? row[0] : key === 'End' ? row.at(-1) : undefined;
}

/** Makes the caps one tab stop with arrows between them, and knows the field while a cap has the focus. */
export class FocusController implements ReactiveController {
  readonly #board: Board;
  #tabStop?: BoardCap;
  #lastField?: Element;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  /** Where keys go. With none, they go to the focus. */
  get field(): Element | null | undefined {
    const { host } = this.#board;
    if (host.for)
      return (host.getRootNode() as Document).getElementById?.(host.for) ?? document.getElementById(host.for);
    return this.#lastField?.isConnected && isInside(focusIn(document), host) ? this.#lastField : undefined;
  }

  listenTo(surface: HTMLElement): void {
    surface.addEventListener('keydown', (event) => this.#onKeydown(event));
    surface.addEventListener('focusin', (event) => {
      const cap = this.#board.capAt(event);
      if (cap) this.#moveTabStop(cap);
    });
  }

  hostConnected(): void {
    document.addEventListener('focusout', this.#rememberField, true);
  }

  hostDisconnected(): void {
    document.removeEventListener('focusout', this.#rememberField, true);
    this.#lastField = undefined;
  }

  /** Keeps the tab stop, and the focus if it is there, in about the same place while `draw` replaces the caps. */
  keepPlace(draw: () => void): void {
    const before = this.#tabStop;
    const hadFocus = before?.element === focusIn(document);
    draw();
    const { caps, host } = this.#board;
    const samePlace = caps.find(({ x, y }) => x === before?.x && y === before.y);
    const cap = samePlace ?? caps.find(({ code }) => code === before?.code) ?? caps[0];
    this.#tabStop = undefined;
    if (cap && !host.readonly) this.#moveTabStop(cap);
    if (hadFocus) cap?.element.focus();
  }

  #moveTabStop(cap: BoardCap): void {
    if (this.#tabStop) this.#tabStop.element.tabIndex = -1;
    this.#tabStop = cap;
    cap.element.tabIndex = 0;
  }

  /** Typing needs the focus in the field. It comes back afterwards, unless the key has sent it elsewhere. */
  whileTyping(type: () => void): void {
    const focused = focusIn(document);
    const { field } = this;
    type();
    const { host, keyboard } = this.#board;
    const typedInto = focusIn(document);
    if (!field || !isInside(focused, host) || !isInside(typedInto, field)) return;
    // A blur would end an accent or a syllable, and the user has not moved on. A password's accent is not told.
    const mayBeHalfTyped = keyboard.accent || keyboard.script || isPassword(typedInto);
    unheard(typedInto, mayBeHalfTyped ? ['blur'] : [], () => focused.focus());
  }

  #onKeydown(event: KeyboardEvent): void {
    const cap = this.#board.capAt(event);
    if (!cap || event.defaultPrevented || isOwnEvent(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = neighbour(this.#board.caps, cap, event.key);
    if (!next && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (next) next.element.focus();
    else this.#board.press(cap, event.repeat);
  }

  readonly #rememberField = (event: Event): void => {
    const [left] = event.composedPath();
    if (isElement(left) && isField(left)) this.#lastField = left;
  };
}
