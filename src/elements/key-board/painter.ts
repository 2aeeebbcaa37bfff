import { setAttribute } from '../../dom/tree.js';
import { isModifierKey } from '../../typing/modifier-keys.js';
import type { BoardCap, BoardHandle } from './contracts.js';
import { type Legends, paintLegends } from './legends.js';

/** Tells whether a modifier or lock is on, and gives `undefined` for a key that does not toggle. */
function toggleStates({ typewriter }: BoardHandle): (code: string) => boolean | undefined {
  const { layout, level, script, modifiers, modifiersDown, isShiftLocked } = typewriter;
  return (code) => {
    if (code === 'CapsLock') return modifiers.isLocked('CapsLock');
    if (code === 'NumLock') return !!level.numLock;
    if (code === 'ShiftLeft' && (isShiftLocked || modifiers.isCapitalDue)) return true;
    if (code === layout.modeKey) return script !== 'latin';
    return isModifierKey(code) ? modifiersDown.includes(code) : undefined;
  };
}

/** Keeps the legends, names and states of one set of caps up to date. It touches only what differs. */
export class Painter {
  readonly #board: BoardHandle;
  readonly #legendsNow: () => Legends[];
  /** The caps that toggle, each with the state that it shows. */
  readonly #toggles = new Map<BoardCap, boolean | undefined>();
  #shown: Legends[];
  #paintedState?: string;
  #waiting: BoardCap[] = [];

  /** The caps have just been drawn with what `legendsNow` gives. */
  constructor(board: BoardHandle, legendsNow: () => Legends[]) {
    this.#board = board;
    this.#legendsNow = legendsNow;
    this.#shown = legendsNow();
    const stateOf = toggleStates(board);
    for (const cap of board.caps) if (stateOf(cap.code) !== undefined) this.#toggles.set(cap, undefined);
  }

  get isStale(): boolean {
    return this.#state !== this.#paintedState || this.#legendsNow() !== this.#shown;
  }

  /** All that the keyboard does to the caps. A press that leaves it alone repaints nothing. */
  get #state(): string {
    const { level, modifiers, modifiersDown, accent, script } = this.#board.typewriter;
    const capitals = [modifiers.isCapitalDue, modifiers.isLocked('CapsLock')];
    return JSON.stringify([level, capitals, modifiersDown, accent, script]);
  }

  paint(): void {
    const state = this.#state;
    const legends = this.#legendsNow();
    if (state === this.#paintedState && legends === this.#shown) return;
    this.#paintedState = state;
    const board = this.#board;
    board.caps.forEach(({ element, isOfPad }, index) => {
      // The caps of a custom pad draw themselves.
      if (isOfPad) element.requestUpdate();
      else if (legends !== this.#shown) paintLegends(element, legends[index]!, this.#shown[index]!);
    });
    this.#shown = legends;
    this.#paintToggles();
    this.#markDeadKeys(board.typewriter.accent);
  }

  #paintToggles(): void {
    const stateOf = toggleStates(this.#board);
    this.#toggles.forEach((wasOn, cap) => {
      const isOn = !!stateOf(cap.code);
      if (isOn === wasOn) return;
      this.#toggles.set(cap, isOn);
      cap.element.toggleAttribute('data-on', isOn);
      setAttribute(cap.element, 'aria-pressed', !this.#board.host.readonly && `${isOn}`);
    });
  }

  /** A dead key stays on while it waits for its letter. */
  #markDeadKeys(accent: string): void {
    const isWaiting = ({ legend, isDead, other, isOtherDead }: Legends): unknown =>
      (isDead && accent.includes(legend.slice(-1))) || (isOtherDead && accent.includes(other!.slice(-1)));
    for (const { element } of this.#waiting) element.removeAttribute('data-on');
    this.#waiting = accent ? this.#board.caps.filter((_, index) => isWaiting(this.#shown[index]!)) : [];
    for (const { element } of this.#waiting) element.toggleAttribute('data-on', true);
  }
}
