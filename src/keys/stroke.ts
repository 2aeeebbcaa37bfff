import { KEYS_BY_WORD, MODIFIERS_BY_WORD, foldCase } from './names.js';
import type { Platform } from './platform.js';

/** As much of a `KeyboardEvent` as we read. React's events and plain objects fit too. */
export interface KeyEventLike {
  type?: string;
  key?: string;
  code?: string;
  keyCode?: number;
  ctrlKey?: boolean;
  altKey?: boolean;
  shiftKey?: boolean;
  metaKey?: boolean;
  repeat?: boolean;
  isComposing?: boolean;
  defaultPrevented?: boolean;
  nativeEvent?: KeyEventLike;
  getModifierState?(key: string): boolean;
  preventDefault?(): void;
  stopPropagation?(): void;
}

export const CTRL = 1;
export const ALT = 2;
export const SHIFT = 4;
export const META = 8;
export const ALTGR = 16;
export const MODIFIER_BITS = { mod: 0, ctrl: CTRL, alt: ALT, shift: SHIFT, meta: META, altgr: ALTGR };

/** One key event, read once. */
export interface Stroke {
  /** As a `Chord` holds it: a lower-case character or a key's name. Empty when the event has none. */
  key: string;
  code: string;
  keyCode: number;
  /** The modifiers in force, as bits. */
  modifiers: number;
  /** The key's own bit if it is a modifier, or 0. */
  modifierKey: number;
  /** Whether the key types something, rather than having a name. */
  isText: boolean;
  /** An input method has taken the key. */
  composing: boolean;
}

// Safari ends a composition first and then sends its Enter, which only this code gives away.
const COMPOSING_KEY_CODE = 229;

/** `altGrDown` is for WebKitGTK, which reports AltGr as a key of its own and never as a modifier. */
export function readStroke(source: KeyEventLike, platform: Platform, altGrDown = false): Stroke {
  const event = source.nativeEvent ?? source;
  const { code = '', keyCode = 0 } = event;
  const reported = event.key ?? '';
  let key = reported === ' ' ? 'Space' : foldCase(reported);
  let modifierKey = 0;
  const hasName = reported.length > 1 && /^\w+$/.test(reported);
  if (hasName) {
    modifierKey = MODIFIER_BITS[MODIFIERS_BY_WORD.get(key) ?? 'mod'];
    key = KEYS_BY_WORD.get(key) ?? reported;
  }

  let modifiers =
    (event.ctrlKey ? CTRL : 0) | (event.altKey ? ALT : 0) | (event.shiftKey ? SHIFT : 0) | (event.metaKey ? META : 0);
  // Firefox on macOS reports Option as AltGraph too.
  if ((altGrDown || event.getModifierState?.('AltGraph')) && !(platform === 'mac' && modifiers & ALT)) {
    modifiers |= ALTGR;
    // Windows reports AltGr as Ctrl and Alt.
    if (modifiers & CTRL && modifiers & ALT) modifiers &= ~(CTRL | ALT);
  }

  const isText = !!key && key !== 'Space' && (!hasName || key.length === 1);
  return {
    key,
    code,
    keyCode,
    modifiers,
    modifierKey,
    isText,
    composing: keyCode === COMPOSING_KEY_CODE || !!event.isComposing,
  };
}
