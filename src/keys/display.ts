// Keys as people read them.
import type { Chord } from './chord.js';
import { labelOf, neededModifiers } from './label.js';
import { bareKey, capitalize } from './names.js';
import type { Platform } from './platform.js';
import { usLegendOf } from './us-layout.js';

/** One key of a chord: what its cap shows, and what a screen reader should say. */
export interface KeyDescription {
  symbol: string;
  name: string;
}

type Table = Partial<Record<string, string>>;

const SYMBOLS: Table = { altgr: 'AltGr', Escape: 'Esc', ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const PLATFORM_SYMBOLS: Record<Platform, Table> = {
  mac: { ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘', Enter: '↩', Tab: '⇥', Backspace: '⌫', Delete: '⌦' },
  windows: { meta: 'Win' },
  linux: { meta: 'Super' },
};
const SPOKEN_NAMES: Table = {
  '⌃': 'Control',
  '⌥': 'Option',
  '⌘': 'Command',
  Ctrl: 'Control',
  Win: 'Windows',
  Super: 'Super',
  AltGr: 'AltGr',
};

export const symbolOf = (key: string, platform: Platform): string =>
  PLATFORM_SYMBOLS[platform][key] ?? SYMBOLS[key] ?? labelOf(bareKey(key));

const PAD_SIGNS: Table = { Add: '+', Subtract: '-', Multiply: '*', Divide: '/', Decimal: '.', Comma: ',', Equal: '=' };

/** What the cap for a key of the number pad shows. A shortcut as text keeps the key's name, which can be read back. */
export function padSymbolOf(key: string): string | undefined {
  const name = /^Numpad(.+)/.exec(key)?.[1];
  return name && `Num ${PAD_SIGNS[name] ?? name}`;
}

/** `side` is `Left` or `Right`. */
export type DescribeKey = (key: string, platform: Platform, side?: string) => KeyDescription;

export const describeKey: DescribeKey = (key, platform, side) => {
  const symbol = padSymbolOf(key) ?? symbolOf(key, platform);
  const name = SPOKEN_NAMES[symbol] ?? labelOf(key).replace(/([a-z])([A-Z\d])/g, '$1 $2');
  return side ? { symbol: `${side} ${symbol}`, name: `${side} ${name}` } : { symbol, name };
};

/** The caps that make up a chord, in order. */
export function describeChord(chord: Chord, platform: Platform, describe = describeKey): KeyDescription[] {
  return [
    ...neededModifiers(chord, platform).map(([key, hold]) =>
      describe(key, platform, hold === 'either' ? '' : capitalize(hold)),
    ),
    ...chord.keys.map((key) => describe(usLegendOf(key), platform)),
  ];
}
