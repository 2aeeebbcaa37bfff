import type { KeyLegends } from '../../keys/legends.js';
import type { Platform } from '../../keys/platform.js';
import { labelOf, printedLabel } from '../../layouts/labels.js';
import { type Layout, type Level, keyOf, outputOf } from '../../layouts/layout.js';
import type { Name, Names } from '../../layouts/names.js';
import { isOwnEvent } from '../../input/own-events.js';
import type { KeyChange } from '../../input/key-state.js';
import { printable } from './printable.js';

/** A press as a learner sees and hears it. */
export interface ShownKey extends Name {
  /** What it types, if anything. */
  text: string;
  dead: boolean;
  legend: string;
}

export interface KeyReader {
  layout: Layout;
  names: Names;
  legends?: KeyLegends;
  /** A board's level. With none, there is no board, and a key means what the system says that it types. */
  level?: Level;
}

const isText = (key: string): boolean => !!key && !/^[A-Z]\w+$/.test(key);

/** A real key means what the board shows in its place, whatever the system's layout. */
export function showKey(
  { code, key, event }: KeyChange,
  { layout, names, legends = {}, level: boardLevel }: KeyReader,
  platform: Platform,
): ShownKey {
  const level: Level = {
    // A Shift cap counts for the next real key.
    shift: event.shiftKey || (!isOwnEvent(event) && boardLevel?.shift),
    // WebKitGTK never flags AltGr.
    altGr: event.getModifierState?.('AltGraph') || boardLevel?.altGr,
    capsLock: event.getModifierState?.('CapsLock'),
    numLock: isText(key),
  };
  const placed = outputOf(layout, code, level);
  const goesByText = !boardLevel || !event.code || isOwnEvent(event) || code.startsWith('Numpad');
  const output = isText(key) && (goesByText || !placed) ? { text: key, dead: false } : placed;
  const { text = '', dead = false } = output ?? {};
  const name = output && text !== placed?.text ? names.ofText(text) : names.ofKey(code || key, level, platform);
  const label = printedLabel(labelOf(layout, code || key, platform) ?? key, keyOf(layout, code || key), legends);
  const legend = text === ' ' ? '␣' : printable(text) || label;
  return { ...name, text, dead, legend };
}
