import type { Arrangement } from '../../layouts/geometry.js';
import { isModeKey } from '../../layouts/positions.js';
import { setAttribute } from '../../page/tree.js';
import { isModifierKey } from '../../typing/modifier-keys.js';
import { legendsFor } from './arrangements.js';
import type { BoardCap, BoardView } from './board-view.js';
import { type Legends, paintLegends } from './legends.js';

/** Tells whether a modifier or lock is on, and gives `undefined` for a key that does not toggle. */
function toggleStates({
  keyboard: { level, script, modifiersDown },
}: BoardView): (code: string) => boolean | undefined {
  return (code) => {
    if (code === 'CapsLock') return !!level.capsLock;
    if (code === 'NumLock') return !!level.numLock;
    if (isModeKey(code)) return script && script !== 'latin';
    return isModifierKey(code) ? modifiersDown.includes(code) : undefined;
  };
}

/** Keeps the legends, names and states of one set of caps up to date. It touches only what differs. */
export class Painter {
  readonly #view: BoardView;
  readonly #arrangement: Arrangement;
  /** The caps that toggle, each with the state that it shows. */
  readonly #toggles = new Map<BoardCap, boolean | undefined>();
  #shown: Legends[];
  #paintedState?: string;
  #waiting: BoardCap[] = [];

  /** `shown` is what the caps have been drawn with. */
  constructor(view: BoardView, arrangement: Arrangement, shown: Legends[]) {
    this.#view = view;
    this.#arrangement = arrangement;
    this.#shown = shown;
    const stateOf = toggleStates(view);
    for (const cap of view.caps) if (stateOf(cap.code) !== undefined) this.#toggles.set(cap, undefined);
  }

  get isStale(): boolean {
    return this.#state !== this.#paintedState;
  }

  /** All that legends depend on. A press that leaves it alone repaints nothing. */
  get #state(): string {
    const { level, modifiersDown, accent, script } = this.#view.keyboard;
    return JSON.stringify([level, modifiersDown, accent, script]);
  }

  paint(): void {
    const state = this.#state;
    if (state === this.#paintedState) return;
    this.#paintedState = state;
    const view = this.#view;
    const legends = legendsFor(this.#arrangement, view);
    view.caps.forEach(({ element }, index) => {
      // The caps of a custom pad draw themselves.
      if (!element.drawnByBoard) element.requestUpdate();
      else if (legends !== this.#shown) paintLegends(element, legends[index]!, this.#shown[index]!);
    });
    this.#shown = legends;
    this.#paintToggles();
    this.#markDeadKeys(view.keyboard.accent);
  }

  #paintToggles(): void {
    const stateOf = toggleStates(this.#view);
    this.#toggles.forEach((wasOn, cap) => {
      const isOn = !!stateOf(cap.code);
      if (isOn === wasOn) return;
      this.#toggles.set(cap, isOn);
      cap.element.toggleAttribute('data-on', isOn);
      setAttribute(cap.element, 'aria-pressed', !this.#view.host.readonly && `${isOn}`);
    });
  }

  /** A dead key stays on while it waits for its letter. */
  #markDeadKeys(accent: string): void {
    const isWaiting = ({ legend, isDead, other, isOtherDead }: Legends): unknown =>
      (isDead && accent.includes(legend.slice(-1))) || (isOtherDead && accent.includes(other!.slice(-1)));
    for (const { element } of this.#waiting) element.removeAttribute('data-on');
    this.#waiting = accent ? this.#view.caps.filter((_, index) => isWaiting(this.#shown[index]!)) : [];
    for (const { element } of this.#waiting) element.toggleAttribute('data-on', true);
  }
}
