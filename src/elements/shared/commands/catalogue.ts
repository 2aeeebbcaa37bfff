import type { Binding } from '../../../hotkeys/binding.js';
import { mayCompete } from '../../../hotkeys/conflicts.js';
import { groupBy } from '../../../hotkeys/group-by.js';
import { describe } from '../../../hotkeys/shortcut.js';
import type { Place } from '../../../hotkeys/surroundings.js';
import type { Sequence } from '../../../keys/chord.js';
import { displayText } from '../../../keys/format.js';
import { identityOf } from '../../../keys/spell.js';
import { hotkeys } from '../../../page/shared.js';

/** A command as a visitor sees it: all the bindings that share its id. */
export interface Entry {
  command: string;
  label: string;
  group: string;
  modes: string[];
  keys: Sequence[];
  /** Those of `keys` that would run it. The others are turned off, or go to another command first. */
  working: Sequence[];
  isActive: boolean;
  isLocked: boolean;
  isChanged: boolean;
}

/** The commands that can run from a place, all of them, or those of one mode. */
export type Selection = 'active' | 'all' | { mode: string };

export const keysText = (keys: Sequence[]): string => displayText(keys, hotkeys.settings.platform);

export const groupOf = (binding: Binding): string => describe(binding, hotkeys.keymap, true).group;

export const labelOf = (binding: Binding): string =>
  describe(binding, hotkeys.keymap, true).label || keysText(binding.declared);

/** Markup as it stands on the page, then the rest as it was bound. */
function inPageOrder(a: Binding, b: Binding): number {
  const [first, second] = [a, b].map(({ options: { markup } }) => (markup?.isStandIn ? undefined : markup?.owner));
  if (!first || !second || first === second) return +!first - +!second || a.order - b.order;
  return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The page's commands, as seen from where the focus is or was. */
export class Catalogue {
  place: Place = hotkeys.place;
  selection: Selection = 'active';

  /** Takes the focus as it is now for the place, and goes on seeing the page from there when a dialog opens over it. */
  standAtFocus(): void {
    this.place = hotkeys.place;
    this.place.freeze();
  }

  get modes(): string[] {
    return [...new Set(hotkeys.registry.all.flatMap(({ modes }) => modes))].sort();
  }

  isActive(binding: Binding): boolean {
    return !hotkeys.referee.obstacleTo(binding, this.place);
  }

  includes(binding: Binding): boolean {
    const { selection } = this;
    if (selection === 'active') return this.isActive(binding);
    return selection === 'all' || !binding.modes.length || binding.modes.includes(selection.mode);
  }

  /** Negative when `a` would get a press before `b`. */
  compare(a: Binding, b: Binding): number {
    const isModeless = ({ modes }: Binding): number => (typeof this.selection === 'object' && !modes.length ? 1 : 0);
    return (
      isModeless(a) - isModeless(b) ||
      +this.isActive(b) - +this.isActive(a) ||
      hotkeys.referee.compare(a, b, this.place)
    );
  }

  /** In the order of the page. */
  entries(): Entry[] {
    const { keymap, registry, settings } = hotkeys;
    const included = registry.all.filter((binding) => this.includes(binding));
    const byCommand = groupBy(included, ({ id }) => [id]);
    const byKeys = groupBy(included, ({ live }) => live.map((steps) => identityOf(steps, settings.platform)));

    const changed = keymap.changes.commands;
    const best = (bindings: Binding[]): Binding =>
      bindings.reduce((one, other) => (this.compare(other, one) < 0 ? other : one));
    return [...byCommand.values()]
      .map(best)
      .sort(inPageOrder)
      .map((binding) => {
        const command = binding.id;
        const isBeaten = (steps: Sequence): boolean =>
          this.selection === 'active' &&
          byKeys
            .get(identityOf(steps, settings.platform))!
            .some((other) => other.id !== command && mayCompete(binding, other) && this.compare(other, binding) < 0);
        return {
          command,
          label: labelOf(binding),
          group: groupOf(binding),
          modes: [...new Set(byCommand.get(command)!.flatMap(({ modes }) => modes))],
          keys: binding.assigned,
          working: binding.live.filter((steps) => !isBeaten(steps)),
          isActive: this.isActive(binding),
          isLocked: keymap.isLocked(command),
          isChanged: Object.hasOwn(changed, command),
        };
      });
  }
}
