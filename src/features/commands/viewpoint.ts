import { isRow, isVisible } from '../../dom/tree.js';
import type { Binding } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import type { Place } from '../../engine/surroundings.js';
import { displayText } from '../../keys/format.js';
import { keymaps } from '../keymaps/keymaps.js';
import { describe } from '../scripting/shortcut.js';
import type { MoveLabels, NamedCommand, Selection } from './contract.js';
import { withOneRowEach } from './one-row-each.js';

/** Negative when only `a` is true, so that it sorts first. */
const trueFirst = (a: boolean, b: boolean): number => Number(b) - Number(a);

/** A binding that has no label goes by its keys. */
export function nameOf(engine: Engine, binding: Binding, moveLabels?: MoveLabels): NamedCommand {
  const { keymap } = engine.feature(keymaps);
  const { command, label, group } = describe(binding, keymap, true);
  const move = keymap.commands.get(command)?.label ? undefined : binding.options.site?.move;
  const translated = move && moveLabels?.[`${move}Row`];
  return { command, group, label: translated || label || displayText(binding.declared, engine.settings.platform) };
}

/** Says which bindings count, and in what order, as seen from where the focus is or was. */
export class Viewpoint {
  readonly engine: Engine;
  place: Place;
  selection: Selection = 'active';
  readonly #moveLabels?: () => MoveLabels;

  constructor(engine: Engine, moveLabels?: () => MoveLabels) {
    this.engine = engine;
    this.#moveLabels = moveLabels;
    this.place = engine.referee.place;
  }

  /** Those of some bindings, or of all, that are worth a look. */
  sample(bindings: readonly Binding[] = this.engine.registry.bindings()): Binding[] {
    return withOneRowEach(bindings, this.engine.referee, this.place);
  }

  nameOf(binding: Binding): NamedCommand {
    return nameOf(this.engine, binding, this.#moveLabels?.());
  }

  standAtFocus(): void {
    this.place = this.engine.referee.place;
    this.place.freeze();
  }

  isActive(binding: Binding): boolean {
    return !this.engine.referee.obstacleTo(binding, this.place);
  }

  /** All that it lacks is the focus, which the keys of its list would bring. */
  awaitsRow(binding: Binding): boolean {
    const { element } = binding.options;
    if (!element || !isRow(element)) return false;
    return this.engine.referee.obstacleTo(binding, this.place) === 'element' && isVisible(element);
  }

  includes(binding: Binding): boolean {
    const { selection } = this;
    if (selection === 'active') return this.isActive(binding) || this.awaitsRow(binding);
    return selection === 'all' || !binding.modes.length || binding.modes.includes(selection.mode);
  }

  /** Negative when `a` would get a press before `b`. */
  compare(a: Binding, b: Binding): number {
    const isOfChosenMode = ({ modes }: Binding): boolean => typeof this.selection === 'object' && modes.length > 0;
    return (
      trueFirst(isOfChosenMode(a), isOfChosenMode(b)) ||
      trueFirst(this.isActive(a), this.isActive(b)) ||
      this.engine.referee.compare(a, b, this.place)
    );
  }

  /** The one that would get a press. There must be at least one. */
  best(bindings: readonly Binding[]): Binding {
    return bindings.reduce((one, other) => (this.compare(other, one) < 0 ? other : one));
  }
}
