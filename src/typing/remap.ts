import { focusWithin, refocus } from '../dom/field.js';
import { isElement } from '../dom/tree.js';
import { isOwnEvent } from '../input/own-events.js';
import { textBeforeCaret } from './before-caret.js';
import { edit, isWritable, performByCommand } from './edit.js';
import { type Modifiers, isPadKey } from './key-event.js';
import { isModifierKey } from './key-kinds.js';
import type { Typewriter } from './typewriter.js';

/** Linux and macOS start composing on a dead key of the system's layout even if it is cancelled. This undoes that. */
function dropSystemAccent(field: HTMLElement): void {
  const { length } = textBeforeCaret(field);
  const listening = new AbortController();
  const options = { signal: listening.signal };

  function drop(): void {
    refocus(field, 'change');
    for (let extra = textBeforeCaret(field).length - length; extra > 0; extra--) {
      edit(field, performByCommand, 'deleteContentBackward');
    }
  }

  field.addEventListener('compositionstart', () => setTimeout(drop), { ...options, once: true });
  // Windows starts none, and a later composition is not ours to end.
  for (const type of ['keydown', 'blur']) field.addEventListener(type, () => listening.abort(), options);
}

/** Has the real keyboard type a typewriter's layout, which the system does not have. */
export class Remapper {
  readonly #typewriter: Typewriter;
  #lastAlt = '';

  constructor(typewriter: Typewriter) {
    this.#typewriter = typewriter;
  }

  /**
   * Call it with every keydown, from a capturing listener on the window: the page then hears our keydown in place of
   * the real one, as if the system had this layout.
   */
  take(event: KeyboardEvent): void {
    const typewriter = this.#typewriter;
    const { code, repeat } = event;
    // Autofill sends a keydown that has no key.
    if (!code || code === 'CapsLock' || isOwnEvent(event) || event.defaultPrevented || event.isComposing) return;
    if (code.startsWith('Alt')) this.#lastAlt = code;
    const target = event.composedPath()[0] as HTMLElement;
    if (!isElement(target) || !this.#serves(target)) return;
    if (isModifierKey(code)) return typewriter.bar?.onRealModifier(event);

    typewriter.modifiers.correct(event);
    typewriter.expect(target);
    const level = this.#levelOf(event);
    const key = level && typewriter.keyAt(code, level);
    if (!key || isPadKey(key) || !typewriter.takes(target, key)) return typewriter.finish();
    const isAnnounced = event.eventPhase !== event.CAPTURING_PHASE;
    event.preventDefault();
    if (!isAnnounced) event.stopImmediatePropagation();
    typewriter.standIn(target, { ...key, repeat, origin: event }, { isAnnounced });
    if (event.key === 'Dead' || event.key === 'Process') dropSystemAccent(target);
  }

  #serves(target: Element): boolean {
    const field = this.#typewriter.findField();
    return isWritable(target) && (!field || field.contains(target) || focusWithin(field) === target);
  }

  /** The level to type at, with what is on on the screen. A chord has none. */
  #levelOf(event: KeyboardEvent): Modifiers | undefined {
    const { altKey, ctrlKey, metaKey, shiftKey } = event;
    const { layout, level: onScreen, modifiers } = this.#typewriter;
    const isAltGraph = event.getModifierState('AltGraph');
    // A US keyboard has no AltGr, so its right Alt stands in.
    const altGr = layout.hasAltGr && (isAltGraph || onScreen.altGr || (altKey && this.#lastAlt === 'AltRight'));
    // Windows reports AltGr as Ctrl and Alt.
    const hasCtrl = ctrlKey && !(isAltGraph && altKey);
    const hasAlt = !altGr && (altKey || isAltGraph);
    if (metaKey || hasCtrl || hasAlt) return undefined;
    return { shift: shiftKey || onScreen.shift, capsLock: modifiers.locks.readCapsLock(event), altGr };
  }
}
