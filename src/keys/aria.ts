import type { Sequence } from './chord.js';
import { labelOf, neededModifiers } from './label.js';
import { keyFor } from './names.js';
import type { Platform } from './platform.js';
import { usLegendOf } from './us-layout.js';

const ARIA_NAMES: Partial<Record<string, string>> = { ctrl: 'Control', altgr: 'AltGraph', '+': 'Plus' };
/** Modifiers to UI Events, though plain keys to our grammar. */
const OTHER_MODIFIER_KEYS = ['CapsLock', 'NumLock', 'ScrollLock', 'FnLock', 'SymbolLock', 'Fn', 'Hyper', 'Symbol'];

const ariaName = (key: string): string => ARIA_NAMES[key] ?? labelOf(key);

/** A key as ARIA names it: by its `KeyboardEvent.key`. A modifier has no such name, nor has a position like Numpad1. */
function ariaKey(key: string): string | undefined {
  const legend = usLegendOf(key);
  const isKeyValue = keyFor(legend) === legend;
  return isKeyValue && !OTHER_MODIFIER_KEYS.includes(legend) ? ariaName(legend) : undefined;
}

/** ARIA can only say modifiers with exactly one other key, so any other alternative is left out. */
export function ariaText(alternatives: Sequence[], platform: Platform): string {
  const shortcuts = new Set<string>();
  for (const [chord, nextStep] of alternatives) {
    if (nextStep || chord?.keys.length !== 1) continue;
    const key = ariaKey(chord.keys[0]!);
    if (!key) continue;
    const modifiers = neededModifiers(chord, platform).map(([modifier]) => ariaName(modifier));
    shortcuts.add([...modifiers, key].join('+'));
  }
  return [...shortcuts].join(' ');
}
