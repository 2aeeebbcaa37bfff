import { type Chord, type Keys, type Modifier, type Sequence, modifiersOf, onPlatform } from './chord.js';
import { capitalize, foldCase } from './names.js';
import { type ParseOptions, parse } from './parse.js';
import { type Platform, platformOf } from './platform.js';
import { bareKey, identityOf, isOneKey, spell, unambiguous, withHold } from './spell.js';
import { usLegendOf } from './us-layout.js';

export interface FormatOptions extends ParseOptions {
  /** Default: the visitor's. */
  platform?: Platform;
  /** `display` (the default) is for people, `aria` for `aria-keyshortcuts`, and `canonical` for storing. */
  style?: 'display' | 'aria' | 'canonical';
}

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
const ARIA_NAMES: Table = { ctrl: 'Control', altgr: 'AltGraph', '+': 'Plus' };

/** With a capital, unless that is another key: ß is not SS. */
function labelOf(key: string): string {
  const label = capitalize(key);
  return foldCase(label) === foldCase(key) ? label : key;
}

const symbolOf = (key: string, platform: Platform): string =>
  PLATFORM_SYMBOLS[platform][key] ?? SYMBOLS[key] ?? labelOf(bareKey(key));

const neededModifiers = (chord: Chord, platform: Platform): [Modifier, string][] =>
  modifiersOf(onPlatform(chord, platform)).filter(([, hold]) => hold !== 'optional');

/** The caps that make up a chord, in order. */
export function describeChord(chord: Chord, platform: Platform): KeyDescription[] {
  const describe = (key: string, side = ''): KeyDescription => {
    const symbol = symbolOf(key, platform);
    const name = SPOKEN_NAMES[symbol] ?? labelOf(key).replace(/([a-z])([A-Z\d])/g, '$1 $2');
    return { symbol: side + symbol, name: side + name };
  };
  return [
    ...neededModifiers(chord, platform).map(([key, hold]) =>
      describe(key, hold === 'either' ? '' : `${capitalize(hold)} `),
    ),
    ...chord.keys.map((key) => describe(usLegendOf(key))),
  ];
}

export function displayText(alternatives: Sequence[], platform: Platform): string {
  const spellKey = isOneKey(alternatives) ? String : unambiguous;
  const displayChord = (chord: Chord): string =>
    [
      ...modifiersOf(onPlatform(chord, platform)).map(([key, hold]) =>
        capitalize(withHold(symbolOf(key, platform), hold)),
      ),
      // After a glyph, `?+` would read as an optional modifier.
      ...chord.keys.map((key) => symbolOf(key === '?' && chord.keys[1] ? 'question' : spellKey(key), platform)),
    ]
      .join('+')
      .replace(/([⌃⌥⇧⌘])\+/g, '$1');
  return alternatives.map((steps) => steps.map(displayChord).join(' ')).join(', ');
}

/** ARIA has no way to write a sequence or several plain keys, so those alternatives are left out. */
export function ariaText(alternatives: Sequence[], platform: Platform): string {
  const chords = alternatives.flatMap((steps) => (isOneKey([steps]) ? steps : []));
  const ariaChord = (chord: Chord): string =>
    [...neededModifiers(chord, platform).map(([modifier]) => modifier), ...chord.keys.map(usLegendOf)]
      .map((key) => ARIA_NAMES[key] ?? labelOf(key))
      .join('+');
  return chords.map(ariaChord).join(' ');
}

/** Writes a shortcut: `⇧⌘S` on a Mac, `Ctrl+Shift+S` elsewhere. */
export function format(keys: Keys, options: FormatOptions = {}): string {
  const write = options.style === 'aria' ? ariaText : options.style === 'canonical' ? spell : displayText;
  return write(parse(keys, options), platformOf(options.platform));
}

/** Whether two spellings mean the same presses on a platform. The order of alternatives doesn't count. */
export function sameKeys(a: Keys, b: Keys, options: Omit<FormatOptions, 'style'> = {}): boolean {
  const platform = platformOf(options.platform);
  const identity = (keys: Keys): string =>
    [...new Set(parse(keys, options).map((steps) => identityOf(steps, platform)))].sort().join('\n');
  return identity(a) === identity(b);
}
