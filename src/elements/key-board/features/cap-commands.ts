// What each cap of a board would do, at the level in force.
import type { Binding } from '../../../hotkeys/binding.js';
import { chordOf } from '../../../hotkeys/record.js';
import { reservedOn } from '../../../hotkeys/reserved.js';
import { type Cursor, type Route, advance } from '../../../hotkeys/trie.js';
import type { Chord } from '../../../keys/chord.js';
import type { Pattern } from '../../../keys/match.js';
import { readingsOf } from '../../../keys/readings.js';
import { type Stroke, readStroke } from '../../../keys/stroke.js';
import { keyOf } from '../../../layouts/layout.js';
import { hotkeys } from '../../../page/shared.js';
import { keyCodeOf } from '../../../typing/key-event.js';
import type { Catalogue } from '../../shared/commands/catalogue.js';
import type { BoardCap, BoardView } from '../board-view.js';

export interface CapCommand {
  /** What a shortcut for this cap would be written as. A modifier has none. */
  chord?: Chord;
  /** What the press would run. */
  route?: Route;
  /** The sequences that it would go on with, and where they stand after it. */
  longer: Route[];
  onward: Cursor[];
  isReserved: boolean;
}

function strokeOf({ code, text }: BoardCap, { layout, level }: BoardView): Stroke {
  const key = text ?? keyOf(layout, code, level);
  const { ctrl: ctrlKey, alt: altKey, shift: shiftKey, meta: metaKey, altGr } = level;
  return readStroke(
    { key, code, keyCode: keyCodeOf({ code, key }), ctrlKey, altKey, shiftKey, metaKey },
    hotkeys.settings.platform,
    altGr,
  );
}

/** `from` is where a sequence stands. With `isLive`, keys that the focused field would keep run nothing. */
export function commandsOnCaps(
  view: BoardView,
  catalogue: Catalogue,
  from: Cursor[] | undefined,
  isLive: boolean,
): Map<BoardCap, CapCommand> {
  const { platform } = hotkeys.settings;
  const isReserved = reservedOn(platform);
  const start = from ?? [{ node: hotkeys.registry.root, rank: 0 }];
  const isComplete = ({ keys, sides }: Pattern, key: string): boolean =>
    keys.every((other) => other === key || hotkeys.held.some((held) => readStroke(held, platform).key === other)) &&
    sides.every(([, side]) => view.keyboard.modifiersDown.some((code) => code.toLowerCase().endsWith(side)));

  return new Map(
    view.caps.map((cap): [BoardCap, CapCommand] => {
      const stroke = strokeOf(cap, view);
      const isShown = ({ binding }: { binding: Binding }): boolean =>
        catalogue.includes(binding) && !(isLive && !from && catalogue.place.claimOn(stroke, binding));
      const reached = advance(start, readingsOf(stroke, platform), isComplete).sort((a, b) => a.rank - b.rank);
      const [best] = reached
        .flatMap(({ node, rank }) => [...node.ending].filter(isShown).map((route) => ({ route, rank })))
        .sort((a, b) => a.rank - b.rank || catalogue.compare(a.route.binding, b.route.binding));
      const onward = reached.filter(({ rank }) => rank <= (best?.rank ?? Infinity));
      const longer = onward.flatMap(({ node }) => [...node.passing].filter(isShown));
      const chord = stroke.modifierKey || cap.page !== undefined ? undefined : chordOf(stroke, platform);
      return [cap, { chord, route: best?.route, longer, onward, isReserved: !!chord && isReserved([chord]) }];
    }),
  );
}
