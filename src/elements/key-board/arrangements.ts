// Where a board's caps go and what they show. Pop-ups and Shift ask again and again, so both are kept.
import { type ArrangeOptions, type Arrangement, type Cap, arrange } from '../../layouts/geometry.js';
import type { Layout } from '../../layouts/layout.js';
import { createCache } from './cache.js';
import type { BoardHandle, Feature } from './contracts.js';
import { faceOf, latinLetterOf, textOfCap } from './face.js';
import { type Legends, legendsOf } from './legends.js';

const cachedArrangement = createCache<Arrangement>();
const cachedLegends = createCache<Legends[]>();

export const arrangementFor = (layout: Layout, options: ArrangeOptions): Arrangement =>
  cachedArrangement(layout, options, () => arrange(layout, options));

/** What caps say for now in place of their own labels, by their index. */
function passingLabelsOf(caps: Cap[], { typewriter }: BoardHandle, arranger?: Feature): (string | undefined)[] {
  const { modeKey } = typewriter.layout;
  if (!modeKey && !arranger?.relabel) return [];
  return caps.map((cap) => (cap.code === modeKey ? typewriter.scripts.label : arranger?.relabel?.(cap)));
}

/** What the input method would make of the caps' texts, where it has them show that. */
function methodLegendsOf(caps: Cap[], board: BoardHandle): (string | undefined)[] {
  if (!board.typewriter.script) return [];
  const { typewriter, layout, level, size } = board;
  return caps.map((cap) => {
    const text = textOfCap(cap, { layout, level });
    return text ? typewriter.legendOf(text, { isPhone: size === 'phone' }) : undefined;
  });
}

/** What each cap of an arrangement shows on this board now. `arranger` is the feature that brought the caps. */
export function legendsFor(arrangement: Arrangement, board: BoardHandle, arranger?: Feature): Legends[] {
  const { host, level, size, wording } = board;
  const { script } = board.typewriter;
  const { caps } = arrangement;
  const labels = passingLabelsOf(caps, board, arranger);
  const texts = methodLegendsOf(caps, board);
  const options = { onlyInForce: size === 'phone', withLatin: host.latin, isInLatin: script === 'latin' };

  function compute(): Legends[] {
    const { layout, names, legends, platform } = board;
    const source = { layout, names, legends, level, platform };
    const legendOptions = { layoutLang: layout.lang, isReadonly: host.readonly };
    return caps.map((cap, index) => {
      const text = texts[index];
      const shown = text ? { code: cap.code, text } : { ...cap, label: labels[index] ?? cap.label };
      const face = faceOf(shown, source, options);
      if (text && host.latin) face.latin = latinLetterOf(cap.code);
      return legendsOf(face, legendOptions);
    });
  }

  const levelFlags = [level.shift, level.altGr, level.capsLock, level.numLock].map(Boolean);
  const state = [levelFlags, script, labels, texts, options, host.readonly, wording.signature];
  return cachedLegends(arrangement, state, compute);
}
