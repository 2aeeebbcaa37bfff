import { KEYS_BY_WORD, MODIFIERS_BY_WORD, foldCase } from './names.js';
import type { Platform } from './platform.js';

/** As much of a `KeyboardEvent` as we read. React's events and plain objects fit too. */
export interface KeyEventLike {
  type?: string;
  key?: string;
  code?: string;
  keyCode?: number;
  which?: number;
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
  /** The event's own `key`, put right where it was wrong or missing. */
  eventKey: string;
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
  /** Shift is down, though the event denies it: Windows lifts it while it turns a number pad key into End or Home. */
  isShiftLifted: boolean;
}

// Safari ends a composition first and then sends its Enter, which only this code gives away.
const COMPOSING_KEY_CODE = 229;

const ALT_KEY_CODE = 18;

/** The keys of the number pad that Num Lock switches. */
const NUM_LOCK_CODE = /^Numpad(\d|Decimal)$/;

/** On Linux, Chromium and WebKitGTK call the Alt key Meta while Shift is down. */
function isMisnamedAlt({ code, keyCode, shiftKey }: KeyEventLike, platform: Platform): boolean {
  return platform === 'linux' && !!shiftKey && (keyCode === ALT_KEY_CODE || !!code?.startsWith('Alt'));
}

/** Tells the key of an event that has only a number. It is handed in, so that what only lights caps goes without. */
export type KeyByNumber = (keyCode: number, withShift: boolean) => { key: string; code: string };

/** `altGrDown` is for WebKitGTK, which reports AltGr as a key of its own and never as a modifier. */
export function readStroke(
  source: KeyEventLike,
  platform: Platform,
  altGrDown = false,
  keyByNumber?: KeyByNumber,
): Stroke {
  const event = source.nativeEvent ?? source;
  const keyCode = event.keyCode || event.which || 0;
  const named = event.key;
  // The number of a `keypress` is that of a character, not of a key.
  const numbered = named || event.type === 'keypress' ? undefined : keyByNumber?.(keyCode, !!event.shiftKey);
  const given = named || numbered?.key || '';
  const code = event.code || numbered?.code || '';
  const isAlt = given === 'Meta' && isMisnamedAlt(event, platform);
  const reported = isAlt ? 'Alt' : given;
  let key = reported === ' ' ? 'Space' : foldCase(reported);
  let modifierKey = 0;
  const hasName = reported.length > 1 && /^\w+$/.test(reported);
  if (hasName) {
    modifierKey = MODIFIER_BITS[MODIFIERS_BY_WORD.get(key) ?? 'mod'];
    key = KEYS_BY_WORD.get(key) ?? reported;
  }

  let modifiers =
    (event.ctrlKey ? CTRL : 0) | (event.altKey ? ALT : 0) | (event.shiftKey ? SHIFT : 0) | (event.metaKey ? META : 0);
  // WebKitGTK flags it as Meta too.
  if (isAlt) modifiers &= ~META;
  // Firefox on macOS reports Option as AltGraph too.
  if ((altGrDown || event.getModifierState?.('AltGraph')) && !(platform === 'mac' && modifiers & ALT)) {
    modifiers |= ALTGR;
    // Windows reports AltGr as Ctrl and Alt.
    if (modifiers & CTRL && modifiers & ALT) modifiers &= ~(CTRL | ALT);
  }

  const isText = !!key && key !== 'Space' && (!hasName || key.length === 1);
  const movesOnNumberPad = platform === 'windows' && hasName && NUM_LOCK_CODE.test(code);
  return {
    key,
    eventKey: reported,
    code,
    keyCode,
    modifiers,
    modifierKey,
    isText,
    composing: keyCode === COMPOSING_KEY_CODE || !!event.isComposing,
    isShiftLifted: movesOnNumberPad && !!event.getModifierState?.('NumLock'),
  };
}
