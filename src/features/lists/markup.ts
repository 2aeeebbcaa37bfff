// `data-hotkey-next` and `data-hotkey-previous`.
import type { Enhancer } from '../../dom/enhance.js';
import { listen, undoAll } from '../../dom/listen.js';
import { tryMarkup } from '../../dom/report.js';
import { LIST } from '../../dom/tree.js';
import type { Move } from '../../engine/bind-options.js';
import type { Binding, Handler } from '../../engine/binding.js';
import { announce } from '../markup/announce.js';
import { bindDeclared, bindOrAwaitNames } from '../markup/declared-shortcuts.js';
import { OPTION_ATTRIBUTES, governedOptions } from '../markup/governance.js';
import { FocusKeeper } from './focus-keeper.js';
import { type Step, hasRowsToGoTo, moveFocus } from './move.js';
import { makeFocusable } from './row-focus.js';
import { rowsOf } from './rows.js';

const MOVES: Record<Move, { step: Step; label: string }> = {
  next: { step: 1, label: 'Next item' },
  previous: { step: -1, label: 'Previous item' },
};

const keeper = new FocusKeeper();

/** With the focus in none of them, the first list gets the keys, and any other shortcut goes before it. */
let seniority = 0;

function bindMove(list: Element, move: Move, governors: Element[]): Binding[] {
  const keys = list.getAttribute(`data-hotkey-${move}`)?.trim();
  if (!keys) return [];
  const { step, label } = MOVES[move];
  const options = governedOptions(list, governors);
  const fire: Handler = (event, match) => {
    const isWanted = announce(list, event, match);
    if (isWanted) moveFocus(list, step, keeper.bookmarkIn(list));
  };
  const binding = bindDeclared(keys, fire, {
    ...options,
    // These two belong to the list's own `data-hotkey`.
    command: undefined,
    label: undefined,
    repeat: options.repeat ?? true,
    when: () => hasRowsToGoTo(list),
    site: { ...options.site, move, seniority, defaultLabel: () => label },
  });
  return [binding];
}

/** The browser then focuses the row that is clicked. */
function prepareClickedRow(list: Element, event: Event): void {
  const row = rowsOf(list).around(event.composedPath()[0] as Node);
  if (row) makeFocusable(row);
}

export const lists: Enhancer = {
  selector: LIST,
  attributes: ['data-hotkey-next', 'data-hotkey-previous', ...OPTION_ATTRIBUTES],
  isGoverned: true,
  apply(list, governors) {
    seniority--;
    // Wrong keys for one direction don't cost the other.
    const bindings = (['next', 'previous'] as const).flatMap(
      (move) => tryMarkup(list, () => bindOrAwaitNames(lists, list, () => bindMove(list, move, governors))) ?? [],
    );
    const follow = (): void => keeper.follow(list.ownerDocument);
    if (list.contains((list.getRootNode() as Document).activeElement)) follow();
    return undoAll([
      listen(list, 'focusin', follow, true),
      listen(list, 'pointerdown', (event) => prepareClickedRow(list, event), true),
      ...bindings.map((binding) => () => binding.unbind()),
    ]);
  },
};
