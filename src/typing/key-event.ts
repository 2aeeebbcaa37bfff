import { windowOf } from '../dom/windows.js';
import { markAsOwn } from '../input/own-events.js';
import { F1, KEY_NUMBERS, NUMPAD_0 } from '../keys/key-numbers.js';
import { usCharacters } from '../keys/us-layout.js';
import { type Level, lookUp } from '../layouts/layout.js';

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

/** An event that has only a number is never read as one of these. */
const ONLY_SENT = { Clear: 12, KanaMode: 21, AltGraph: 225, IntlBackslash: 226, Process: 229 };

const numberOfName = (name: string): number | undefined => lookUp(KEY_NUMBERS, name) ?? lookUp(ONLY_SENT, name);

/** That of the key on which a US keyboard has the sign. */
function numberOfSign(sign: string): number | undefined {
  const name = Object.keys(KEY_NUMBERS).find((code) => usCharacters(code).includes(sign));
  return name ? KEY_NUMBERS[name] : undefined;
}

function numberOfPosition(code: string): number {
  const endsInItsCharacter = code.startsWith('Key') || code.startsWith('Digit');
  return endsInItsCharacter ? code.charCodeAt(code.length - 1) : (numberOfName(code) ?? 0);
}

/** Browsers number a key by its Latin letter or its punctuation, and by its US position where it has neither. */
export function keyCodeOf({ code, key, altGr }: TypedKey): number {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase().charCodeAt(0);
  if (/^F\d+$/.test(key)) return F1 + Number(key.slice(1)) - 1;
  if (/^Numpad\d$/.test(code) && /^\d$/.test(key)) return NUMPAD_0 + Number(key);
  const goesByPosition = altGr || /^(Digit|Numpad|Intl)/.test(code);
  const isSign = !goesByPosition && /^[!-~]$/.test(key);
  return (isSign ? numberOfSign(key) : numberOfName(key)) ?? numberOfPosition(code);
}

const charCodeOf = (key: string): number | undefined => (key === 'Enter' ? KEY_NUMBERS.Enter : key.codePointAt(0));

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
