import type { Chord, Hold, Keys, Sequence } from './chord.js';
import { refuse } from './error.js';
import type { Checked } from './literal.js';
import { keyAndCodeOf } from './key-code.js';
import { matchesStroke } from './match.js';
import { type ParseOptions, parse } from './parse.js';
import { type Platform, platformOf } from './platform.js';
import { spell } from './spell.js';
import { warnOfSplitChord } from './split-chord.js';
import { type KeyEventLike, readStroke } from './stroke.js';
import { isFromTextField } from './text-field.js';

export interface IsHotkeyOptions extends ParseOptions {
  /** Default: the visitor's. */
  platform?: Platform;
}

const EVENT_FIELDS = ['key', 'code', 'keyCode', 'which', 'nativeEvent'];
/** `byKey` is an option of the package is-hotkey, which takes its options before the event. */
const OPTION_FIELDS = ['platform', 'aliases', 'byKey'];

const hasAny = (value: unknown, fields: string[]): boolean => fields.some((field) => field in Object(value));

function checkOrder(keys: unknown, event: unknown, options: unknown): void {
  const isEventMisplaced = hasAny(keys, EVENT_FIELDS) || hasAny(options, EVENT_FIELDS);
  const isOtherInItsPlace = typeof event === 'string' || Array.isArray(event) || hasAny(event, OPTION_FIELDS);
  if (isEventMisplaced || isOtherInItsPlace) refuse('The order of arguments is isHotkey(keys, event, options).');
}

const isParsed = (keys: Keys | Sequence[]): keys is Sequence[] => Array.isArray(keys) && keys.every(Array.isArray);

/** `isHotkey` is called at each press, and one warning is enough. */
const checkedLists = new Set<string>();

function alternativesOf(keys: Keys | Sequence[], options: ParseOptions): Sequence[] {
  if (isParsed(keys)) return keys;
  if (Array.isArray(keys) && !checkedLists.has(String(keys))) {
    checkedLists.add(String(keys));
    warnOfSplitChord(keys);
  }
  return parse(keys, options);
}

const isOnOneSide = (hold: Hold): boolean => hold === 'left' || hold === 'right';

function onlyChordOf(steps: Sequence): Chord {
  const [chord, nextStep] = steps;
  if (!chord || nextStep || chord.keys.length > 1 || Object.values(chord.modifiers).some(isOnOneSide))
    refuse(`One event can't tell "${spell([steps])}": it takes several. Use hotkeys.bind.`);
  return chord;
}

/** Whether an event is a press of these keys, on any layout. With no event, returns a function that tests one. */
export function isHotkey<const K extends Keys>(
  keys: Checked<K> | Sequence[],
  event: KeyEventLike,
  options?: IsHotkeyOptions,
): boolean;
export function isHotkey<const K extends Keys>(keys: Checked<K> | Sequence[]): (event: KeyEventLike) => boolean;
export function isHotkey(keys: Keys | Sequence[], ...rest: [KeyEventLike?, IsHotkeyOptions?]): unknown {
  const [event, options = {}] = rest;
  checkOrder(keys, event, options);
  const platform = platformOf(options.platform);
  const chords = alternativesOf(keys, options).map(onlyChordOf);
  const test = (tested: KeyEventLike): boolean => {
    const stroke = readStroke(tested, platform, false, keyAndCodeOf);
    const isInField = (): boolean => isFromTextField(tested);
    return chords.some((chord) => matchesStroke(chord, stroke, platform, isInField));
  };
  if (event) return test(event);
  // In `if (isHotkey(keys, event))`, a function would count as a match.
  return rest.length === 1 ? false : test;
}
