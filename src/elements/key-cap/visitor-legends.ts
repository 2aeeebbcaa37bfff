import type { Sequence } from '../../keys/chord.js';
import { isPosition } from '../../keys/names.js';
import { usCharacters } from '../../keys/us-layout.js';
import { type Layout, outputOf } from '../../layouts/layout.js';
import { printable } from '../shared/printable.js';
import { SystemLayout } from '../shared/system-layout.js';

/** What a layout has at a position such as `[KeyW]`. Any other key of a chord stays as it is. */
function legendOf(key: string, layout: Layout): string {
  const code = key.slice(1, -1);
  if (!isPosition(key) || !usCharacters(code)) return key;
  const [plain, shifted] = [false, true].map((shift) => outputOf(layout, code, { shift })?.text ?? '');
  // French caps print the digit too, and people know them by it.
  const text = /^\d$/.test(shifted!) ? shifted! : plain!;
  return printable(text) || key;
}

/** Names a shortcut's positions as the visitor's keyboard does, once that is known. */
export class VisitorLegends extends SystemLayout {
  apply(alternatives: Sequence[]): Sequence[] {
    const { layout } = this;
    if (!layout) return alternatives;
    return alternatives.map((steps) =>
      steps.map((chord) => ({ ...chord, keys: chord.keys.map((key) => legendOf(key, layout)) })),
    );
  }
}
