import { reportProblem, tryMarkup } from '../../../dom/report.js';
import type { Chord } from '../../../keys/chord.js';
import { parse } from '../../../keys/parse.js';
import { spell } from '../../../keys/spell.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { codesOfChord } from './chord-keys.js';
import { capsFor, mark, markStyles } from './marks.js';

/** Whether its modifiers and each of its keys have a cap. A character that the layout lacks has not even a code. */
function isDrawn(chord: Chord, board: BoardHandle): boolean {
  const hasCode = (key: string): boolean => codesOfChord({ modifiers: {}, keys: [key] }, board).length > 0;
  const hasCap = (code: string): boolean => capsFor(board, code).length > 0;
  return chord.keys.every(hasCode) && codesOfChord(chord, board).every(hasCap);
}

/** Caps that only stand in say nothing of the markup. Nor do a phone's, where a narrow screen has chosen them. */
function showsAuthorsCaps({ host, caps, layouts, size }: BoardHandle): boolean {
  const isNarrowed = host.size === 'auto' && size === 'phone';
  return caps.length > 0 && !layouts.coming && !isNarrowed;
}

function warnOfUndrawn(chords: Chord[], board: BoardHandle): void {
  const undrawn = new Set(chords.filter((chord) => !isDrawn(chord, board)).map((chord) => spell([[chord]])));
  if (!undrawn.size) return;
  const names = [...undrawn].join('", "');
  reportProblem(board.host, `highlight has "${names}", which this board doesn't draw. Check its size and layout.`);
}

/** Marks the caps of the `highlight` attribute. */
export function start(board: BoardHandle): Feature {
  const { host } = board;
  /** The caps of one size stay on show while those of the next are downloaded. */
  let drawn = { caps: board.caps, size: board.size };
  /** The settings that were last checked. A phone's other pages have other caps, which is no mistake. */
  let checked = '';

  function check(chords: Chord[]): void {
    const { caps, size, layout } = board;
    if (caps !== drawn.caps) drawn = { caps, size };
    const settings = [host.highlight, layout.id, size, host.shape].join();
    if (settings === checked || size !== drawn.size || !showsAuthorsCaps(board)) return;
    checked = settings;
    warnOfUndrawn(chords, board);
  }

  return {
    styles: markStyles,
    update() {
      const chords = tryMarkup(host, () => parse(host.highlight ?? '', board.keys.state.settings).flat()) ?? [];
      const codes = chords.flatMap((chord) => codesOfChord(chord, board));
      const caps = codes.flatMap((code) => capsFor(board, code));
      mark(board, 'highlighted', caps);
      check(chords);
    },
    stop: () => mark(board, 'highlighted', []),
  };
}
