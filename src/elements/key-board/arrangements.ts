// Where a board's caps go and what they show. Pop-ups and page turns ask again and again, so both are kept.
import { type ArrangeOptions, type Arrangement, arrange } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import type { BoardView } from './board-view.js';
import { faceOf } from './face.js';
import { type Legends, legendsOf } from './legends.js';

const arrangements = new WeakMap<Layout, Record<string, Arrangement>>();
const legends = new WeakMap<Arrangement, Record<string, Legends[]>>();

export function arrangementFor(layout: Layout, options: ArrangeOptions): Arrangement {
  const known = arrangements.get(layout) ?? {};
  arrangements.set(layout, known);
  return (known[JSON.stringify(options)] ??= arrange(layout, options));
}

/** What each cap of an arrangement shows on this board now. */
export function legendsFor(
  arrangement: Arrangement,
  { host, keyboard: { script }, layout, level, names }: BoardView,
): Legends[] {
  const known = legends.get(arrangement) ?? {};
  legends.set(arrangement, known);
  const state = [level.shift, level.altGr, level.capsLock, level.numLock, script, host.latin, host.readonly].join();
  const options = { onlyInForce: host.size === 'phone', withLatin: host.latin };
  return (known[state] ??= arrangement.caps.map((cap) => {
    const shown = cap.code === 'KanaMode' && script === 'katakana' ? { ...cap, label: 'カナ' } : cap;
    return legendsOf(faceOf(shown, { layout, names, level }, options));
  }));
}
