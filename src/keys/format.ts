import { ariaText } from './aria.js';
import { type Chord, type Keys, type Sequence, modifiersOf, onPlatform } from './chord.js';
import { type KeyLegends, legendsIn } from './legends.js';
import { capitalize } from './names.js';
import { type ParseOptions, parse } from './parse.js';
import { type Platform, platformOf } from './platform.js';
import { printedSymbolOf } from './printed-symbol.js';
import { identityOf, isOneKey, spell, unambiguous, withHold } from './spell.js';
import { warnOfSplitChord } from './split-chord.js';

export interface FormatOptions extends ParseOptions {
  /** Default: the visitor's. */
  platform?: Platform;
  /** `display` (the default) is for people, `aria` for `aria-keyshortcuts`, and `canonical` for storing. */
  style?: 'display' | 'aria' | 'canonical';
  /** Names the keys as this language's keyboards print them, in the `display` style. Default: English. */
  lang?: string;
}

export function displayText(alternatives: Sequence[], platform: Platform, legends?: KeyLegends): string {
  const symbolOf = (key: string): string => printedSymbolOf(key, platform, legends);
  const spellKey = isOneKey(alternatives) ? String : unambiguous;
  const displayChord = (chord: Chord): string =>
    [
      ...modifiersOf(onPlatform(chord, platform)).map(([key, hold]) => capitalize(withHold(symbolOf(key), hold))),
      // After a glyph, `?+` would read as an optional modifier.
      ...chord.keys.map((key) => symbolOf(key === '?' && chord.keys[1] ? 'question' : spellKey(key))),
    ]
      .join('+')
      .replace(/([⌃⌥⇧⌘])\+/g, '$1');
  return alternatives.map((steps) => steps.map(displayChord).join(' ')).join(', ');
}

function parseAndWarn(keys: Keys, options: ParseOptions): Sequence[] {
  const alternatives = parse(keys, options);
  warnOfSplitChord(keys);
  return alternatives;
}

/** Writes a shortcut: `⇧⌘S` on a Mac, `Ctrl+Shift+S` elsewhere. */
export function format(keys: Keys, options: FormatOptions = {}): string {
  const alternatives = parseAndWarn(keys, options);
  const platform = platformOf(options.platform);
  if (options.style === 'aria') return ariaText(alternatives, platform);
  if (options.style === 'canonical') return spell(alternatives);
  return displayText(alternatives, platform, legendsIn(options.lang ?? ''));
}

/** Whether two spellings mean the same presses on a platform. The order of alternatives doesn't count. */
export function sameKeys(a: Keys, b: Keys, options: Omit<FormatOptions, 'style' | 'lang'> = {}): boolean {
  const platform = platformOf(options.platform);
  const identity = (keys: Keys): string =>
    [...new Set(parseAndWarn(keys, options).map((steps) => identityOf(steps, platform)))].sort().join('\n');
  return identity(a) === identity(b);
}
