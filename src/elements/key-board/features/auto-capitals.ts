import { autocapitalizeOf } from '../../../dom/field-kind.js';
import { listen, undoAll } from '../../../dom/listen.js';
import { type Layout, isCapitalOf, outputOf } from '../../../layouts/layout.js';
import { asksForCapital, tailOf } from '../../../typing/capitals.js';
import type { BoardHandle, Feature } from '../contracts.js';

const SCRIPTS_WITH_CAPITALS = ['Latn', 'Cyrl', 'Grek', 'Armn'];

/** An input method for a script with no capitals makes other letters of them. Hebrew's Caps Lock gives Latin ones. */
function canCapitalize(layout: Layout, script?: string): boolean {
  const [small, locked] = [false, true].map((capsLock) => outputOf(layout, 'KeyF', { capsLock })?.text ?? '');
  const isConverted = !!script && script !== 'latin';
  if (isConverted) return SCRIPTS_WITH_CAPITALS.includes(new Intl.Locale(layout.lang || 'en').maximize().script ?? '');
  return !!layout.rows || (small !== locked && isCapitalOf(small!, locked));
}

/** Has the caps type capitals where the field's `autocapitalize` asks for them. */
export function start(board: BoardHandle): Feature {
  const { typewriter } = board;
  let watched: { field: Element; stop: () => void } | undefined;
  /** A capital that the visitor has declined stays so until this changes. */
  let place: string | undefined;

  function review(): void {
    const field = watched?.field as HTMLElement | undefined;
    const mode = field && canCapitalize(board.layout, typewriter.script) ? autocapitalizeOf(field) : 'none';
    const tail = mode === 'none' ? '' : tailOf(field!);
    const now = `${mode} ${tail}`;
    if (now === place) return;
    place = now;
    typewriter.offerCapital(asksForCapital(mode, tail));
  }

  function watch(field: Element): void {
    watched?.stop();
    place = undefined;
    const stop = undoAll([
      listen(field, 'input', review),
      listen(field.ownerDocument, 'selectionchange', review, true),
    ]);
    watched = { field, stop };
  }

  return {
    update: review,

    expect(field) {
      if (field !== watched?.field) watch(field);
      review();
    },

    press() {
      // A script may have changed the text, which sends no event.
      review();
      return false;
    },

    stop() {
      watched?.stop();
      typewriter.offerCapital(false);
    },
  };
}
