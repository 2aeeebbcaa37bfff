import { windowOf } from '../dom/windows.js';
import { markAsOwn } from '../input/own-events.js';
import { usCharacters } from '../keys/us-layout.js';
import type { Level } from '../layouts/layout.js';

/** The modifiers and locks in force. */
export interface Modifiers extends Level {
  ctrl?: boolean;
  alt?: boolean;
  meta?: boolean;
}

/** A key that a board or a test types: what its events report, and its text. */
export interface TypedKey extends Modifiers {
  code: string;
  key: string;
  /** Missing for a key that types nothing, and for a chord. If `key` is `Dead`, it is the accent. */
  text?: string;
  repeat?: boolean;
  /** An input method has text pending on the board. */
  isComposing?: boolean;
  /** The real keydown that it stands in for. */
  origin?: KeyboardEvent;
  /** A test is playing the real keyboard, so boards treat the key as a physical one. */
  isPhysical?: boolean;
}

export const isChord = ({ ctrl, alt, meta }: Modifiers): boolean => !!(ctrl || alt || meta);

/** No input method acts on the number pad, but for its Enter. */
export const isPadKey = ({ code }: TypedKey): boolean => /^Numpad(?!Enter)/.test(code);

export type KeyEventType = 'keydown' | 'keypress' | 'keyup';

/** Keys whose legacy `keyCode`s run on from a first one. */
const KEY_CODE_RUNS: [first: number, names: string][] = [
  [8, 'Backspace Tab - - Clear Enter - - Shift Control Alt Pause CapsLock KanaMode'],
  [27, 'Escape - - - - Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown - - - - Insert Delete'],
  [91, 'Meta - ContextMenu'],
  [106, 'NumpadMultiply NumpadAdd - NumpadSubtract NumpadDecimal NumpadDivide'],
  [144, 'NumLock ScrollLock'],
  [186, 'Semicolon Equal Comma Minus Period Slash Backquote'],
  [219, 'BracketLeft Backslash BracketRight Quote - - AltGraph IntlBackslash'],
];

const KEY_CODES = { Enter: 13, Numpad0: 96, F1: 112, Process: 229 };

function keyCodeWhere(fits: (name: string) => boolean): number | undefined {
  for (const [first, names] of KEY_CODE_RUNS) {
    const index = names.split(' ').findIndex((name) => name !== '-' && fits(name));
    if (index >= 0) return first + index;
  }
  return undefined;
}

/** Browsers number a key by its Latin letter or its punctuation, and by its US position where it has neither. */
export function keyCodeOf({ code, key, altGr }: TypedKey): number {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase().charCodeAt(0);
  if (key === 'Process') return KEY_CODES.Process;
  if (/^F\d+$/.test(key)) return KEY_CODES.F1 + Number(key.slice(1)) - 1;
  if (/^Numpad\d$/.test(code) && /^\d$/.test(key)) return KEY_CODES.Numpad0 + Number(key);
  const goesByPosition = altGr || /^(Digit|Numpad|Intl)/.test(code);
  const isPunctuation = !goesByPosition && /^[!-~]$/.test(key);
  return (
    keyCodeWhere((name) => name === key) ??
    keyCodeWhere((name) => isPunctuation && usCharacters(name).includes(key)) ??
    keyCodeWhere((name) => name === code) ??
    (/^(Key|Digit)/.test(code) ? code.charCodeAt(code.length - 1) : 0)
  );
}

const charCodeOf = (key: string): number | undefined => (key === 'Enter' ? KEY_CODES.Enter : key.codePointAt(0));

const LOCATIONS = { standard: 0, left: 1, right: 2, numpad: 3 };

function locationOf(code: string): number {
  if (code.startsWith('Numpad')) return LOCATIONS.numpad;
  if (!/^(Shift|Control|Alt|Meta)/.test(code)) return LOCATIONS.standard;
  return code.endsWith('Left') ? LOCATIONS.left : LOCATIONS.right;
}

/** A key event with all that a browser's has, the legacy numbers too. */
function createKeyEvent(target: Element, type: KeyEventType, typed: TypedKey): KeyboardEvent {
  const { code, key, repeat, ctrl, alt, shift, meta, altGr, capsLock, numLock } = typed;
  const event = new (windowOf(target).KeyboardEvent)(type, {
    bubbles: true,
    cancelable: true,
    composed: true,
    code,
    key,
    repeat: repeat && type !== 'keyup',
    isComposing: typed.isComposing,
    location: locationOf(code),
    ctrlKey: ctrl,
    altKey: alt,
    shiftKey: shift,
    metaKey: meta,
  });
  const charCode = type === 'keypress' ? charCodeOf(key) : 0;
  const keyCode = charCode || keyCodeOf(typed);
  const states: Record<string, boolean | undefined> = {
    Control: ctrl,
    Alt: alt,
    Shift: shift,
    Meta: meta,
    AltGraph: altGr,
    CapsLock: capsLock,
    NumLock: numLock,
  };
  // WebKit's constructor drops AltGraph and NumLock, and given a real `charCode` it would act on Enter itself.
  const getModifierState = (name: string): boolean => states[name] === true;
  for (const [name, value] of Object.entries({ charCode, keyCode, which: keyCode, getModifierState })) {
    Object.defineProperty(event, name, { value });
  }
  return event;
}

export function dispatchKey(target: Element, type: KeyEventType, typed: TypedKey): KeyboardEvent {
  const event = createKeyEvent(target, type, typed);
  if (!typed.isPhysical) markAsOwn(event, typed.origin);
  target.dispatchEvent(event);
  return event;
}

/** Returns false if the event was cancelled. */
export const sendKey = (target: Element, type: KeyEventType, typed: TypedKey): boolean =>
  !dispatchKey(target, type, typed).defaultPrevented;
