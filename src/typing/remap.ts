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
