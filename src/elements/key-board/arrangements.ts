// Where a board's caps go and what they show. Pop-ups and Shift ask again and again, so both are kept.
import { type ArrangeOptions, type Arrangement, type Cap, arrange } from '../../layouts/geometry.js';
import { type Layout, outputOf } from '../../layouts/layout.js';
import { ownTextOf } from '../../layouts/rows.js';
import type { BoardHandle, Feature } from './contracts.js';
import { faceOf } from './face.js';
import { type Legends, legendsOf } from './legends.js';

/** Keeps what has been worked out for an object in each of its states, for as long as the object lives. */
export function createCache<Value>(): (owner: object, state: unknown, compute: () => Value) => Value {
  const byOwner = new WeakMap<object, Record<string, Value>>();
  return (owner, state, compute) => {
    const known = byOwner.get(owner) ?? {};
    const key = JSON.stringify(state);
    known[key] ??= compute();
    byOwner.set(owner, known);
    return known[key];
  };
}

const cachedArrangement = createCache<Arrangement>();
const cachedLegends = createCache<Legends[]>();

export const arrangementFor = (layout: Layout, options: ArrangeOptions): Arrangement =>
  cachedArrangement(layout, options, () => arrange(layout, options));

/** What the input method would make of a cap's text, if it has the cap show that. */
function methodLegendOf(cap: Cap, { typewriter, layout, level, size }: BoardHandle): string | undefined {
  const text = typewriter.script && (ownTextOf(cap, level) ?? outputOf(layout, cap.code, level)?.text);
  return text ? typewriter.legendOf(text, { isPhone: size === 'phone' }) : undefined;
}

/** What each cap of an arrangement shows on this board now. `arranger` is the feature that brought the caps. */
export function legendsFor(arrangement: Arrangement, board: BoardHandle, arranger?: Feature): Legends[] {
  const { host, typewriter, layout, level, names, legends, platform, size, wording } = board;
  const { shift, altGr, capsLock, numLock } = level;
  const { script } = typewriter;
  const { caps } = arrangement;
  const labels = caps.map((cap) =>
    cap.code === typewriter.layout.modeKey ? typewriter.scriptLabel : arranger?.relabel?.(cap),
  );
  const texts = caps.map((cap) => methodLegendOf(cap, board));
  const options = { onlyInForce: size === 'phone', withLatin: host.latin, isInLatin: script === 'latin' };
  const state = [
    !!shift,
    !!altGr,
    !!capsLock,
    !!numLock,
    script,
    labels,
    texts,
    options,
    host.readonly,
    wording.signature,
  ];
  return cachedLegends(arrangement, state, () =>
    caps.map((cap, index) => {
      const label = labels[index] ?? cap.label;
      const text = texts[index];
      const shown = text ? { code: cap.code, text } : { ...cap, label };
      const face = faceOf(shown, { layout, names, legends, level, platform }, options);
      if (text && host.latin) face.latin = /^Key(.)/.exec(cap.code)?.[1];
      return legendsOf(face, layout.lang);
    }),
  );
}
