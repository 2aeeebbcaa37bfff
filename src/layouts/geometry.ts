import type { Platform } from '../keys/platform.js';
import { desktopCaps, numpadRows } from './desktop.js';
import { labelOf } from './labels.js';
import { lookUp, type Layout, type Shape } from './layout.js';
import { phoneCaps } from './phone.js';
import { EXTRA_KEYS } from './positions.js';
import { fixedWidth, placeRows, type Cap } from './rows.js';

export type { Cap };
export type Size = 'compact' | 'tkl' | 'full' | 'numpad' | 'phone';

export interface ArrangeOptions {
  /** Default: the layout's own. */
  shape?: Shape | null;
  /** Default: `compact`. */
  size?: Size | null;
  platform?: Platform;
  /** On a phone: 0 for letters, else the `page` of the page key that was pressed. */
  page?: number;
}

export interface Arrangement<Placed extends Cap = Cap> {
  /** Row by row, left to right. */
  caps: Placed[];
  width: number;
  height: number;
}

function capsOf(layout: Layout, { shape, size, page = 0 }: ArrangeOptions, platform: Platform): Cap[] {
  if (size === 'numpad') return placeRows(numpadRows(true), 4);
  if (layout.rows) return placeRows(layout.rows, Math.max(...layout.rows.map(fixedWidth)));
  if (size === 'phone') return phoneCaps(layout, page);
  return desktopCaps(layout, shape && lookUp(EXTRA_KEYS, shape) ? shape : layout.shape, size ?? 'compact', platform);
}

/** Where each cap of a board sits. An unknown shape or size counts as the default. */
export function arrange(layout: Layout, options: ArrangeOptions = {}): Arrangement {
  const { platform = 'linux' } = options;
  const caps = capsOf(layout, options, platform).sort((a, b) => a.y - b.y || a.x - b.x);
  for (const cap of caps) if (!cap.text) cap.label ??= labelOf(layout, cap.code, platform);
  return {
    caps,
    // Sums of fractions such as 1.2 come out a hair off.
    width: +Math.max(...caps.map((cap) => cap.x + cap.width)).toFixed(6),
    height: Math.max(...caps.map((cap) => cap.y + cap.height)),
  };
}
