// Only a cap that is not in plain English loads this.
import { type DescribeKey, describeKey, padSymbolOf } from '../../keys/display.js';
import { namedKeyOf, printedSymbolOf } from '../../keys/printed-symbol.js';
import { SHORTCUT_WORDS } from '../../words/english/keys.js';
import { sidedNameOf, spokenNameOf } from '../../words/key-names.js';
import { Wording } from '../shared/wording.js';
import type { Cap } from './look.js';
import type { ShortcutWording } from './shortcut-caps.js';

/** Names the keys of a cap in its language. */
export class CapWording extends Wording<typeof SHORTCUT_WORDS> implements ShortcutWording {
  constructor(cap: Cap) {
    super(cap, SHORTCUT_WORDS);
  }

  readonly describeKey: DescribeKey = (key, platform, side) => {
    const { words, legends } = this;
    const symbol = padSymbolOf(key) ?? printedSymbolOf(key, platform, legends);
    const name = spokenNameOf(words, namedKeyOf(key)) ?? describeKey(key, platform).name;
    const withSide = (text: string): string => (side ? (sidedNameOf(words, text, side) ?? `${side} ${text}`) : text);
    return { symbol: withSide(symbol), name: withSide(name) };
  };
}
