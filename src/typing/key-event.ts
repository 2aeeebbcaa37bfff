import { usCharacters } from '../keys/us-layout.js';

/** The modifiers and locks in force. */
export interface Modifiers {
  ctrl?: boolean;
  alt?: boolean;
  shift?: boolean;
  meta?: boolean;
  altGr?: boolean;
  capsLock?: boolean;
  numLock?: boolean;
}

/** What one key reports in its events. */
export interface KeyPress extends Modifiers {
  code: string;
  key: string;
  repeat?: boolean;
  /** A test is playing the real keyboard, so boards treat the key as a physical one. */
  isPhysical?: boolean;
}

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

/** Browsers number a key by its Latin letter, and by its US position where it has none. */
export function keyCodeOf({ code, key }: KeyPress): number {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase().charCodeAt(0);
  if (key === 'Process') return 229;
  if (/^F\d+$/.test(key)) return 111 + +key.slice(1);
  if (/^Numpad\d \d$/.test(`${code} ${key}`)) return 96 + +key;
  // Dvorak and AZERTY have punctuation on US letter keys, and it keeps its own number there.
  const isMoved = code.startsWith('Key') && key < '\x7f';
  const isAt = (name: string): boolean => isMoved && key.length === 1 && usCharacters(name).includes(key);
  for (const fits of [(name: string) => name !== '-' && name === key, isAt, (name: string) => name === code]) {
    for (const [first, names] of KEY_CODE_RUNS) {
      const index = names.split(' ').findIndex(fits);
      if (index >= 0) return first + index;
    }
  }
  return /^(Key|Digit)/.test(code) ? code.charCodeAt(code.length - 1) : 0;
}

/** The window whose event classes fit an element, which may be in a frame. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;

/** A key event with all that a browser's has, the legacy numbers too. */
function createKeyEvent(target: Element, type: KeyEventType, press: KeyPress): KeyboardEvent {
  const { code, key, repeat, ctrl, alt, shift, meta, altGr, capsLock, numLock } = press;
  const event = new (windowOf(target).KeyboardEvent)(type, {
    bubbles: true,
    cancelable: true,
    composed: true,
    code,
    key,
    repeat: repeat && type !== 'keyup',
    location: /^Numpad/.test(code)
      ? 3
      : /^Arrow|^Bracket/.test(code)
        ? 0
        : +/Left/.test(code) + 2 * +/Right/.test(code),
    ctrlKey: ctrl,
    altKey: alt,
    shiftKey: shift,
    metaKey: meta,
  });
  const charCode = type !== 'keypress' ? 0 : key === 'Enter' ? 13 : key.codePointAt(0);
  const keyCode = charCode || keyCodeOf(press);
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

const sent = new WeakSet<Event>();

/** Whether a board sent this event, rather than a real keyboard. */
export const isOwnEvent = (event: Event): boolean => sent.has(event);

/** Returns false if the event was cancelled. */
export function sendKey(target: Element, type: KeyEventType, press: KeyPress): boolean {
  const event = createKeyEvent(target, type, press);
  if (!press.isPhysical) sent.add(event);
  return target.dispatchEvent(event);
}
