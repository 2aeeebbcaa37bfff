import { outputOf } from '../../layouts/layout.js';
import { isModifierKey } from '../../typing/modifier-keys.js';
import type { BoardCap, BoardView } from './board-view.js';
import { setAttribute, write } from './caps.js';
import { type Face, faceOf } from './face.js';

/** Whether a modifier or lock is on; `undefined` for a key that does not toggle. */
function toggleState(code: string, { level, keyboard }: BoardView): boolean | undefined {
  if (code === 'CapsLock') return !!level.capsLock;
  if (code === 'NumLock') return !!level.numLock;
  if (code === 'Lang1' || code === 'KanaMode') return keyboard.script && keyboard.script !== 'latin';
  return isModifierKey(code) ? keyboard.modifiersDown.includes(code) : undefined;
}

/** The US keyboard's letter for a key that has a letter of another script. */
const latinOf = (code: string, { layout }: BoardView): string | undefined =>
  /\p{sc=Latin}/u.test(outputOf(layout, code)?.text ?? '') ? undefined : /^Key(.)/.exec(code)?.[1];

/**
 * Keeps the legends, names and states of one set of caps up to date. This is the board's hot path, so it works each
 * level out once, remembers what it has written, and touches only what differs.
 */
export class Painter {
  readonly #view: BoardView;
  readonly #facesByLevel = new Map<string, Face[]>();
  readonly #toggles: BoardCap[];
  #shown: Face[] = [];
  #waiting: BoardCap[] = [];

  constructor(view: BoardView) {
    this.#view = view;
    this.#toggles = view.caps.filter(({ code }) => toggleState(code, view) !== undefined);
    if (!view.host.latin) return;
    for (const { element, code, text } of view.caps) {
      if (element.drawnByBoard && !text) write(element, 'latin', latinOf(code, view));
    }
  }

  paint(): void {
    const view = this.#view;
    const faces = this.#faces();
    view.caps.forEach((cap, index) => this.#paintFace(cap, faces[index]!, this.#shown[index]));
    this.#shown = faces;

    for (const { element, code } of this.#toggles) {
      const isOn = element.toggleAttribute('data-on', !!toggleState(code, view));
      setAttribute(element, 'aria-pressed', !view.host.readonly && `${isOn}`);
    }
    this.#markDeadKeys(view.keyboard.accent);
  }

  #faces(): Face[] {
    const { caps, host, keyboard, layout, level, names } = this.#view;
    const { script } = keyboard;
    const key = [level.shift, level.altGr, level.capsLock, level.numLock, script].join();
    const faces =
      this.#facesByLevel.get(key) ??
      caps.map((cap) => {
        const shown = cap.code === 'KanaMode' && script === 'katakana' ? { ...cap, label: 'カナ' } : cap;
        return faceOf(shown, { layout, names, level }, host.size === 'phone');
      });
    this.#facesByLevel.set(key, faces);
    return faces;
  }

  #paintFace({ element, label }: BoardCap, face: Face, before: Partial<Face> = {}): void {
    // The caps of a custom pad draw themselves.
    if (!element.drawnByBoard) return element.requestUpdate();
    const { host, keyboard } = this.#view;
    if (face.legend !== before.legend) {
      if (label && label.length > 1) write(element, 'word', face.legend);
      else element.firstChild!.nodeValue = face.legend;
    }
    if (!face.isDead !== !before.isDead) element.classList.toggle('dead');
    if (face.other !== before.other)
      write(element, 'other-legend', face.other)?.classList.toggle('dead', !!face.isOtherDead);
    if (face.name !== before.name && !host.readonly) element.setAttribute('aria-label', face.name);
    if (face.lang !== (before.lang ?? keyboard.layout.lang)) element.lang = face.lang;
  }

  /** A dead key stays on while it waits for its letter. */
  #markDeadKeys(accent: string): void {
    for (const { element } of this.#waiting) element.removeAttribute('data-on');
    this.#waiting = this.#view.caps.filter((_, index) => {
      const { legend, isDead, other, isOtherDead } = this.#shown[index]!;
      return (isDead && accent.includes(legend.slice(-1))) || (isOtherDead && accent.includes(other!.slice(-1)));
    });
    for (const { element } of this.#waiting) element.toggleAttribute('data-on', true);
  }
}
