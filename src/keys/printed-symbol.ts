import { symbolOf } from './display.js';
import type { KeyLegends } from './legends.js';
import type { Platform } from './platform.js';

const MODIFIER_KEYS: KeyLegends = { ctrl: 'Control', shift: 'Shift', alt: 'Alt', altgr: 'AltGraph', meta: 'Meta' };

/** The name that legends and words know a chord's key or modifier by. */
export const namedKeyOf = (key: string): string => MODIFIER_KEYS[key] ?? key;

/** A key of a chord as its cap shows it. A sign, such as ⇧ on a Mac, is the same in every language. */
export function printedSymbolOf(key: string, platform: Platform, legends: KeyLegends = {}): string {
  const symbol = symbolOf(key, platform);
  return symbol.length > 1 ? (legends[namedKeyOf(key)] ?? symbol) : symbol;
}
