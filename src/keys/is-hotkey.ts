import type { Keys } from './chord.js';
import { refuse } from './error.js';
import type { Checked } from './literal.js';
import { matchesStroke } from './match.js';
import { type ParseOptions, parse } from './parse.js';
import { type Platform, platformOf } from './platform.js';
import { type KeyEventLike, readStroke } from './stroke.js';

export interface IsHotkeyOptions extends ParseOptions {
  /** Default: the visitor's. */
  platform?: Platform;
}

/** Whether an event is a press of these keys, on any layout. With no event, returns a function that tests one. */
export function isHotkey<const K extends Keys>(
  keys: Checked<K>,
  event: KeyEventLike,
  options?: IsHotkeyOptions,
): boolean;
export function isHotkey<const K extends Keys>(keys: Checked<K>): (event: KeyEventLike) => boolean;
export function isHotkey(keys: Keys, event?: KeyEventLike, options: IsHotkeyOptions = {}): unknown {
  const platform = platformOf(options.platform);
  const chords = parse(keys, options).map(([chord, nextStep]) =>
    !chord || nextStep || chord.keys.length > 1 || /left|right/.test(Object.values(chord.modifiers).join())
      ? refuse(`One event can't tell "${String(keys)}": it takes several. Use hotkeys.bind.`)
      : chord,
  );
  const test = (tested: KeyEventLike): boolean =>
    chords.some((chord) => matchesStroke(chord, readStroke(tested, platform), platform));
  return event ? test(event) : test;
}
