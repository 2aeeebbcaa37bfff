import { parse } from '../../../keys/parse.js';
import { tryMarkup } from '../../../dom/report.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { codesOfChord } from './chord-keys.js';
import { capsFor, mark, markStyles } from './marks.js';

/** Marks the caps of the `highlight` attribute. */
export function start(board: BoardHandle): Feature {
  return {
    styles: markStyles,
    update() {
      const chords =
        tryMarkup(board.host, () => parse(board.host.highlight ?? '', board.keys.state.settings).flat()) ?? [];
      const codes = chords.flatMap((chord) => codesOfChord(chord, board));
      mark(
        board,
        'highlighted',
        codes.flatMap((code) => capsFor(board, code)),
      );
    },
    stop: () => mark(board, 'highlighted', []),
  };
}
