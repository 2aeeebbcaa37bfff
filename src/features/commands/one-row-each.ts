import { WITHIN, hasFlag, isVisible } from '../../dom/tree.js';
import type { Binding } from '../../engine/binding.js';
import type { Referee } from '../../engine/referee.js';
import type { Place } from '../../engine/surroundings.js';
import { idOf } from '../keymaps/ids.js';

/** Of the rows that share a command, the first that can act stands for all, beside the one that has the focus. */
export function withOneRowEach(bindings: readonly Binding[], referee: Referee, place: Place): Binding[] {
  const met = new Set<string>();
  const represented = new Set<string>();
  return bindings.filter((binding) => {
    const { element } = binding.options;
    if (!element || !hasFlag(element, WITHIN) || place.regions?.includes(element)) return true;
    const id = idOf(binding);
    if (represented.has(id)) return false;
    const isFirst = !met.has(id);
    const canAct = !referee.obstacleTo(binding) && isVisible(element);
    met.add(id);
    if (canAct) represented.add(id);
    return canAct || isFirst;
  });
}
