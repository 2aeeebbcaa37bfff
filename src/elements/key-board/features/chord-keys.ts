import type { Chord } from '../../../keys/chord.js';
import { isPosition } from '../../../keys/names.js';
import type { Platform } from '../../../keys/platform.js';
import { english } from '../../../layouts/english.js';
import type { Layout } from '../../../layouts/layout.js';
import { modifierCodesOf } from '../../../layouts/modifier-codes.js';
import { planNext } from '../../../typing/plan.js';

/** The codes of the keys that make up a chord on a layout, modifiers first. */
export function codesOfChord(chord: Chord, { layout, platform }: { layout: Layout; platform: Platform }): string[] {
  const keys = chord.keys.flatMap((key) => {
    if (isPosition(key)) return key.slice(1, -1);
    const isNamedKey = /^\w\w/.test(key);
    if (isNamedKey) return key;
    // Where a layout lacks the character, its US position stands in, as it does for the shortcut.
    const presses = (planNext(layout, key) ?? planNext(english, key))?.presses ?? [];
    return presses.flatMap((press) => [...(chord.modifiers.shift ? [] : press.modifiers), press.code]);
  });
  return [...new Set([...modifierCodesOf(chord, platform), ...keys])];
}
