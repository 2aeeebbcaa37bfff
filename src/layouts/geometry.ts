import type { Platform } from '../keys/platform.js';
import { desktopCaps, numpadRows } from './desktop.js';
import { labelOf } from './labels.js';
import { lookUp, type Layout, type Shape } from './layout.js';
import { EXTRA_KEYS } from './positions.js';
import { fixedWidth, placeRows, type Cap } from './rows.js';

export type { Cap };
export type Size = 'compact' | 'tkl' | 'full' | 'numpad' | 'phone' | 'bar';

export interface ArrangeOptions {
  /** Default: the layout's own. */
  shape?: Shape | null;
  /** Default: `compact`, which also stands in for `phone`: that has `arrangePhone`. */
  size?: Size | null;
  platform?: Platform;
}

export interface Arrangement<Placed extends Cap = Cap> {
  /** Row by row, left to right. */
  caps: Placed[];
  width: number;
  height: number;
}

function capsOf(layout: Layout, { shape, size }: ArrangeOptions, platform: Platform): Cap[] {
  if (size === 'numpad') return placeRows(numpadRows(true), 4);
  if (layout.rows) return placeRows(layout.rows, Math.max(...layout.rows.map(fixedWidth)));
  return desktopCaps(layout, shape && lookUp(EXTRA_KEYS, shape) ? shape : layout.shape, size ?? 'compact', platform);
}

/** Puts placed caps in order, labels them and measures them. */
export function arrangementOf(caps: Cap[], layout: Layout, platform: Platform): Arrangement {
  caps.sort((a, b) => a.y - b.y || a.x - b.x);
  for (const cap of caps) {
    if (!cap.text) cap.label ??= labelOf(layout, cap.code, platform);
  }
  const width = Math.max(...caps.map((cap) => cap.x + cap.width));
  const height = Math.max(...caps.map((cap) => cap.y + cap.height));
  // Sums of fractions such as 1.2 come out a hair off.
  return { caps, width: Number(width.toFixed(6)), height };
}

/** Where each cap of a board sits. An unknown shape or size counts as the default. */
export function arrange(layout: Layout, options: ArrangeOptions = {}): Arrangement {
  const { platform = 'linux' } = options;
  return arrangementOf(capsOf(layout, options, platform), layout, platform);
}
