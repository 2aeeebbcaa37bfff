import { parse } from '../../../keys/parse.js';
import { tryMarkup } from '../../../page/report.js';
import type { BoardView, Feature } from '../board-view.js';
import { codesOfChord } from './chord-keys.js';
import { capsFor, mark, markStyles } from './marks.js';

/** Marks the caps of the `highlight` attribute. */
export function start(view: BoardView): Feature {
  return {
    styles: markStyles,
    update() {
      const chords = tryMarkup(view.host, () => parse(view.host.highlight ?? '').flat()) ?? [];
      const codes = chords.flatMap((chord) => codesOfChord(chord, view.layout));
      mark(
        view,
        'highlighted',
        codes.flatMap((code) => capsFor(view, code)),
      );
    },
    stop: () => mark(view, 'highlighted', []),
  };
}
