// A Shift that is down on the screen counts for the real keyboard's next key, as with a system's sticky keys.
import { focusWithin, isField } from '../dom/field.js';
import { listen, undoAll } from '../dom/listen.js';
import { isElement, isWithin } from '../dom/tree.js';
import { matches } from '../dom/unshadowed.js';
import { windowOf, windowsOf } from '../dom/windows.js';
import { isOwnEvent } from '../input/own-events.js';
import { isModifierOrLock } from '../keys/modifier-or-lock.js';
import { type Layout, outputOf } from '../layouts/layout.js';
import type { Modifiers, TypedKey } from './key-event.js';
import { CARET_KEYS } from './key-kinds.js';

/** In a field, Shift changes what these keys do, and we can do that in their place. */
const FIELD_KEYS = [...CARET_KEYS, 'Enter'];

/** Whether a keydown is a real key that the latch is for. Keys on the board only work its caps. */
function meetsLatch(event: KeyboardEvent, board?: Element, field?: Element): boolean {
  const target = event.composedPath()[0];
  if (!event.key || isOwnEvent(event) || isModifierOrLock(event.key) || !isElement(target)) return false;
  if (board && isWithin(target, board)) return false;
  return !field || field.contains(target) || focusWithin(field) === target;
}

/** No page can ask the system's layout. So the board's is used where the two agree on the key, and else the case. */
function shiftedText(event: KeyboardEvent, layout: Layout): string {
  const { code, key } = event;
  const capsLock = event.getModifierState('CapsLock');
  const shifted = outputOf(layout, code, { capsLock, shift: true });
  const agrees = outputOf(layout, code, { capsLock })?.text === key;
  if (agrees && shifted && !shifted.dead) return shifted.text;
  const otherCase = capsLock ? key.toLowerCase() : key.toUpperCase();
  // The capital of ß is two letters.
  return otherCase.length === key.length ? otherCase : key;
}

/** What to play in place of a real key. With nothing, the key is left to the browser. */
function withShift(event: KeyboardEvent, target: Element, layout: Layout): { text?: string } | undefined {
  const { code, key, shiftKey, ctrlKey, altKey, metaKey } = event;
  if (shiftKey || event.isComposing || event.defaultPrevented) return undefined;
  if (key === code && FIELD_KEYS.includes(key)) return isField(target) ? {} : undefined;
  if (ctrlKey || altKey || metaKey) return undefined;
  if (key === 'Tab') return {};
  // A select or a date takes its letters and digits from trusted keys alone.
  const needsTrust = !isField(target) && matches(target, 'input,select');
  const isCharacter = /^\S$/u.test(key) && !code.startsWith('Numpad');
  return isCharacter && !needsTrust ? { text: shiftedText(event, layout) } : undefined;
}

/** What a latch needs of a typewriter. */
interface Typist {
  readonly activeLayout: Layout;
  findField(): Element | undefined;
  keyAt(code: string, level: Modifiers, ownText?: string): TypedKey;
  standIn(target: HTMLElement, key: TypedKey, options: { text?: string; isVerbatim: boolean }): void;
}

/** Hears the real keyboard while a Shift cap is down. `remap` has listened for longer, so it gets each key first. */
export class ShiftLatch {
  readonly #typist: Typist;
  readonly #board?: Element;
  readonly #spend: () => void;
  #stopListening?: () => void;

  /** `spend` uses the latch up for a key that is left to the browser. */
  constructor(typist: Typist, board: Element | undefined, spend: () => void) {
    this.#typist = typist;
    this.#board = board;
    this.#spend = spend;
  }

  start(focus: Element): void {
    this.stop();
    const views = [...windowsOf(this.#board ?? focus), windowOf(focus)];
    this.#stopListening = undoAll(views.map((view) => listen(view, 'keydown', this.#onKeydown, true)));
  }

  stop(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    const typist = this.#typist;
    if (!meetsLatch(event, this.#board, typist.findField())) return;
    const target = event.composedPath()[0] as HTMLElement;
    const shifted = withShift(event, target, typist.activeLayout);
    if (!shifted) return this.#spend();
    event.preventDefault();
    event.stopImmediatePropagation();
    const { code, repeat, ctrlKey: ctrl, altKey: alt, metaKey: meta } = event;
    const key = typist.keyAt(code, { shift: true, ctrl, alt, meta }, shifted.text);
    typist.standIn(target, { ...key, repeat, origin: event }, { text: shifted.text, isVerbatim: true });
  };
}
