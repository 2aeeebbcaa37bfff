import { setAttribute } from '../../dom/tree.js';
import { isLockKey, isModifierKey } from '../../typing/key-kinds.js';
import type { Typewriter } from '../../typing/typewriter.js';
import type { BoardCap, BoardHandle } from './contracts.js';
import type { Face } from './face.js';
import type { Legends } from './legends.js';
import { writeCap } from './markup.js';

/** Whether a modifier, a lock or the mode key is on. */
function isOn(code: string, typewriter: Typewriter): boolean {
  const { modifiers } = typewriter;
  if (isLockKey(code)) return modifiers.locks.isOn(code);
  if (code === 'ShiftLeft' && (typewriter.isShiftLocked || modifiers.isCapitalDue)) return true;
  return code === typewriter.layout.modeKey ? typewriter.script !== 'latin' : modifiers.isDown(code);
}

function isWaitingIn(accent: string, { legend, isDead, other, isOtherDead }: Face): boolean {
  if (isDead && accent.includes(legend.slice(-1))) return true;
  return !!isOtherDead && accent.includes(other!.slice(-1));
}

/** Keeps the legends, names and states of one set of caps up to date. It touches only what differs. */
export class Painter {
  readonly #board: BoardHandle;
  readonly #legendsNow: () => Legends[];
  readonly #toggles: BoardCap[];
  #shown: Legends[];
  #paintedState?: string;
  #waiting: BoardCap[] = [];

  /** The caps have just been drawn with the legends `shown`. */
  constructor(board: BoardHandle, shown: Legends[], legendsNow: () => Legends[]) {
    this.#board = board;
    this.#shown = shown;
    this.#legendsNow = legendsNow;
    const { modeKey } = board.typewriter.layout;
    this.#toggles = board.caps.filter(({ code }) => isModifierKey(code) || isLockKey(code) || code === modeKey);
  }

  get isStale(): boolean {
    return this.#state !== this.#paintedState || this.#legendsNow() !== this.#shown;
  }

  /** All that the typewriter does to the caps. A press that leaves it alone repaints nothing. */
  get #state(): string {
    const { level, modifiers, accent, script } = this.#board.typewriter;
    const capitals = [modifiers.isCapitalDue, modifiers.locks.isOn('CapsLock')];
    return JSON.stringify([level, capitals, modifiers.codes, accent, script]);
  }

  paint(): void {
    const state = this.#state;
    const legends = this.#legendsNow();
    if (state === this.#paintedState && legends === this.#shown) return;
    this.#paintedState = state;
    this.#paintLegends(legends);
    this.#paintToggles();
    this.#markDeadKeys();
  }

  #paintLegends(legends: Legends[]): void {
    this.#board.caps.forEach(({ element, isOfPad }, index) => {
      // The caps of a custom pad draw themselves.
      if (isOfPad) element.requestUpdate();
      else if (legends !== this.#shown) writeCap(element, legends[index]!, this.#shown[index]!);
    });
    this.#shown = legends;
  }

  #paintToggles(): void {
    const { host, typewriter } = this.#board;
    for (const { code, element } of this.#toggles) {
      const isPressed = isOn(code, typewriter);
      element.toggleAttribute('data-on', isPressed);
      setAttribute(element, 'aria-pressed', !host.readonly && `${isPressed}`);
    }
  }

  /** A dead key stays on while it waits for its letter. */
  #markDeadKeys(): void {
    const { caps, typewriter } = this.#board;
    const { accent } = typewriter;
    for (const { element } of this.#waiting) element.removeAttribute('data-on');
    this.#waiting = accent ? caps.filter((_, index) => isWaitingIn(accent, this.#shown[index]!.face)) : [];
    for (const { element } of this.#waiting) element.toggleAttribute('data-on', true);
  }
}
