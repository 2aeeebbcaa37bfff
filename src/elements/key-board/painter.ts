import { isModifierKey } from '../../typing/modifier-keys.js';
import type { BoardCap, BoardView } from './board-view.js';
import { type Plan, setAttribute } from './caps.js';
import { faceOf } from './face.js';
import { type Legends, legendsOf, paintLegends } from './legends.js';

/** Boards with one plan show the same faces. */
const facesByPlan = new WeakMap<Plan, Map<string, Legends[]>>();

/** Whether a modifier or lock is on; `undefined` for a key that does not toggle. */
function toggleState(code: string, { keyboard }: BoardView): boolean | undefined {
  if (code === 'CapsLock') return !!keyboard.level.capsLock;
  if (code === 'NumLock') return !!keyboard.level.numLock;
  if (code === 'Lang1' || code === 'KanaMode') return keyboard.script && keyboard.script !== 'latin';
  return isModifierKey(code) ? keyboard.modifiersDown.includes(code) : undefined;
}

/**
 * Keeps the legends, names and states of one set of caps up to date. This is the board's hot path, so it works each
 * level out once, remembers what it has written, and touches only what differs.
 */
export class Painter {
  readonly #view: BoardView;
  readonly #facesByLevel: Map<string, Legends[]>;
  readonly #toggles: BoardCap[];
  #shown: Legends[] = [];
  #waiting: BoardCap[] = [];

  constructor(view: BoardView, plan: Plan) {
    this.#view = view;
    this.#facesByLevel = facesByPlan.get(plan) ?? new Map<string, Legends[]>();
    facesByPlan.set(plan, this.#facesByLevel);
    this.#toggles = view.caps.filter(({ code }) => toggleState(code, view) !== undefined);
  }

  paint(): void {
    const view = this.#view;
    const faces = this.#faces();
    const blank = legendsOf({ legend: '', name: '', lang: view.keyboard.layout.lang });
    view.caps.forEach(({ element }, index) => {
      // The caps of a custom pad draw themselves.
      if (element.drawnByBoard) paintLegends(element, faces[index]!, this.#shown[index] ?? blank);
      else element.requestUpdate();
    });
    this.#shown = faces;

    for (const { element, code } of this.#toggles) {
      const isOn = element.toggleAttribute('data-on', !!toggleState(code, view));
      setAttribute(element, 'aria-pressed', !view.host.readonly && `${isOn}`);
    }
    this.#markDeadKeys(view.keyboard.accent);
  }

  #faces(): Legends[] {
    const { caps, host, keyboard, layout, level, names } = this.#view;
    const { script } = keyboard;
    const key = [level.shift, level.altGr, level.capsLock, level.numLock, script, host.latin].join();
    const faces =
      this.#facesByLevel.get(key) ??
      caps.map((cap) => {
        const shown = cap.code === 'KanaMode' && script === 'katakana' ? { ...cap, label: 'カナ' } : cap;
        return legendsOf(
          faceOf(shown, { layout, names, level }, { onlyInForce: host.size === 'phone', withLatin: host.latin }),
        );
      });
    this.#facesByLevel.set(key, faces);
    return faces;
  }

  /** A dead key stays on while it waits for its letter. */
  #markDeadKeys(accent: string): void {
    for (const { element } of this.#waiting) element.removeAttribute('data-on');
    this.#waiting = this.#view.caps.filter((_, index) => {
      if (!accent) return false;
      const { legend, isDead, other, isOtherDead } = this.#shown[index]!;
      return (isDead && accent.includes(legend.slice(-1))) || (isOtherDead && accent.includes(other!.slice(-1)));
    });
    for (const { element } of this.#waiting) element.toggleAttribute('data-on', true);
  }
}
