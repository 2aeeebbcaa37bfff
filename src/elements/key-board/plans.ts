// Where a board's caps go and what they show. Pop-ups and page turns ask again and again, so both are kept.
import { type ArrangeOptions, type Cap, arrange } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import type { BoardView } from './board-view.js';
import { faceOf } from './face.js';
import { type Legends, legendsOf } from './legends.js';

export interface Plan<Placed extends Cap = Cap> {
  caps: Placed[];
  width: number;
  height: number;
}

const plans = new WeakMap<Layout, Record<string, Plan>>();
const legends = new WeakMap<Plan, Record<string, Legends[]>>();

export function planFor(layout: Layout, options: ArrangeOptions): Plan {
  const known = plans.get(layout) ?? {};
  plans.set(layout, known);
  return (known[JSON.stringify(options)] ??= arrange(layout, options));
}

/** What each cap of a plan shows on this board now. */
export function legendsFor(plan: Plan, { host, keyboard: { script }, layout, level, names }: BoardView): Legends[] {
  const known = legends.get(plan) ?? {};
  legends.set(plan, known);
  const state = [level.shift, level.altGr, level.capsLock, level.numLock, script, host.latin, host.readonly].join();
  const options = { onlyInForce: host.size === 'phone', withLatin: host.latin };
  return (known[state] ??= plan.caps.map((cap) => {
    const shown = cap.code === 'KanaMode' && script === 'katakana' ? { ...cap, label: 'カナ' } : cap;
    return legendsOf(faceOf(shown, { layout, names, level }, options));
  }));
}
