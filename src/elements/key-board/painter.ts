import { isModifierKey } from '../../typing/modifier-keys.js';
import type { KeyCap } from '../key-cap/key-cap.js';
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

/** A cap with more on it than one character or word is named by its legend in force, as if that were a picture. */
const isComposite = ({ legend, isWord, other, latin }: Face): boolean => !!(other ?? latin ?? (!isWord && legend[1]));

/** A speech user says what a cap shows, so its name has that word in it (WCAG 2.5.3). */
const labelOf = ({ name, legend, isWord }: Face): string =>
  !isWord || ` ${name} `.toLowerCase().includes(` ${legend} `.toLowerCase()) ? name : `${name}, ${legend}`;

const HIDDEN: [string, string] = ['aria-hidden', 'true'];

/** Most caps are one bare text node, which is what makes a board quick to draw. */
function paintFace(element: KeyCap, face: Face, before: Face): void {
  const { legend, name, isWord, other } = face;
  const hasSpans = isComposite(face);
  if (face.lang !== before.lang) element.lang = face.lang;
  if (!face.isDead !== !before.isDead) element.classList.toggle('dead');
  if (
    legend !== before.legend ||
    other !== before.other ||
    (hasSpans && name !== before.name) ||
    face.latin !== before.latin
  ) {
    element.firstChild!.nodeValue = isWord || hasSpans ? '' : legend;
    write(element, 'word', isWord && legend);
    write(element, 'legend', hasSpans && (legend || ' '), ['role', 'img'])?.setAttribute('aria-label', name);
    write(element, 'other-legend', other, HIDDEN)?.classList.toggle('dead', !!face.isOtherDead);
    write(element, 'latin', face.latin, HIDDEN);
  }
  const label = !hasSpans && labelOf(face);
  if (label !== (!isComposite(before) && labelOf(before)) && element.role) setAttribute(element, 'aria-label', label);
}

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
  }

  paint(): void {
    const view = this.#view;
    const faces = this.#faces();
    const blank: Face = { legend: '', name: '', lang: view.keyboard.layout.lang };
    view.caps.forEach(({ element }, index) => {
      // The caps of a custom pad draw themselves.
      if (element.drawnByBoard) paintFace(element, faces[index]!, this.#shown[index] ?? blank);
      else element.requestUpdate();
    });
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
        return faceOf(shown, { layout, names, level }, { onlyInForce: host.size === 'phone', withLatin: host.latin });
      });
    this.#facesByLevel.set(key, faces);
    return faces;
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
