import { nameOfRows } from '../../dom/row-names.js';
import { WITHIN, hasFlag } from '../../dom/tree.js';
import { writtenName } from '../../dom/written-name.js';
import type { Binding } from '../../engine/binding.js';
import { modeList } from '../../engine/mode-names.js';
import { spell } from '../../keys/spell.js';

const defaultIds = new WeakMap<Binding, string>();

/** For a binding that fires only in a region, something that tells it from its like in another. */
function regionOf({ options: { element, label, site } }: Binding): string | undefined {
  if (site?.move) return site.move;
  if (site?.field || !element) return site?.field;
  const isMarked = !!site && hasFlag(element, WITHIN);
  // The id of one row would give each row a command of its own.
  const name = (isMarked ? nameOfRows(element) : element.getAttribute('id')) || label;
  return name || (site?.isControl ? writtenName(site.target?.() ?? site.owner) : undefined);
}

/** A binding's id in keymaps: its command, or else one made of its modes and the keys that it was made with. */
export function idOf(binding: Binding): string {
  const { command, mode } = binding.options;
  const known = command ?? defaultIds.get(binding);
  if (known !== undefined) return known;
  const region = regionOf(binding);
  const id = [...modeList(mode), spell(binding.original)].join(': ') + (region ? ` @${region}` : '');
  defaultIds.set(binding, id);
  return id;
}
