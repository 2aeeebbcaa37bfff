import { textBeforeCaret } from './caret.js';
import { type Perform, edit } from './edit.js';
import { refocus } from './field.js';
import type { Modifiers } from './key-event.js';

/** Reads the modifiers of real keydowns, for a layout that the system does not have. */
export class RealLevels {
  #lastAlt = '';

  /** The level to type at, given what is on on the screen. A chord has none. Every keydown has to pass here. */
  read(event: KeyboardEvent, onScreen: Modifiers, hasAltGr: boolean): Modifiers | undefined {
    const { code, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (/^Alt/.test(code)) this.#lastAlt = code;
    const isAltGraph = event.getModifierState('AltGraph');
    // A US keyboard has no AltGr, so its right Alt stands in.
    const altGr = hasAltGr && (isAltGraph || onScreen.altGr || (altKey && this.#lastAlt === 'AltRight'));
    // Windows reports AltGr as Ctrl and Alt.
    const isChord = metaKey || (ctrlKey && !(isAltGraph && altKey)) || (!altGr && (altKey || isAltGraph));
    return isChord ? undefined : { shift: shiftKey || onScreen.shift, capsLock: onScreen.capsLock, altGr };
  }
}

/** Linux and macOS start composing on a dead key of the system's layout even if it is cancelled. This undoes that. */
export function dropSystemAccent(field: HTMLElement, perform: Perform): void {
  const { length } = textBeforeCaret(field);
  const listening = new AbortController();
  const options = { signal: listening.signal };

  function drop(): void {
    refocus(field, 'change');
    for (let extra = textBeforeCaret(field).length - length; extra > 0; extra--) {
      edit(field, perform, 'deleteContentBackward');
    }
  }

  field.addEventListener('compositionstart', () => setTimeout(drop), { ...options, once: true });
  // Windows starts none, and a later composition is not ours to end.
  for (const type of ['keydown', 'blur']) field.addEventListener(type, () => listening.abort(), options);
}
