// Turns bindings into entries one at a time, so that a list of 10,000 pays only for those that it reads.
import type { Binding, Route } from '../../engine/binding.js';
import type { Sequence } from '../../keys/chord.js';
import { groupBy } from '../../keys/group-by.js';
import type { SequenceNode } from '../../keys/sequence-tree.js';
import { mayCompete } from '../conflicts/conflicts.js';
import { idOf } from '../keymaps/ids.js';
import { type Keymaps, keymaps } from '../keymaps/keymaps.js';
import type { Entry, EntryOptions } from './contract.js';
import { nodeOf } from './keys-in-tree.js';
import { inPageOrder } from './page-order.js';
import type { Viewpoint } from './viewpoint.js';

export function modesOf(bindings: Binding[]): string[] {
  const modes = new Set<string>();
  for (const binding of bindings) for (const mode of binding.modes) modes.add(mode);
  return [...modes];
}

export class EntryReader implements Iterable<Entry> {
  readonly #viewpoint: Viewpoint;
  readonly #options: EntryOptions;
  readonly #keymaps: Keymaps;
  readonly #bindings: Binding[];
  /** Whether each binding that has been asked about is active. */
  readonly #activity = new Map<Binding, boolean>();
  readonly #newestFirst = new Map<SequenceNode<Route>, Route[]>();

  constructor(viewpoint: Viewpoint, options: EntryOptions) {
    const { engine } = viewpoint;
    this.#viewpoint = viewpoint;
    this.#options = options;
    this.#keymaps = engine.feature(keymaps);
    this.#bindings = viewpoint.sample();
    // A page's condition may look at the focus, so it can't wait until a dialog has taken that.
    for (const binding of this.#bindings) {
      const { when, site } = binding.options;
      if (when && !site?.isStandIn && !site?.isControl) this.#isActive(binding);
    }
  }

  *[Symbol.iterator](): Generator<Entry> {
    const { first = [], without, needsKeys } = this.#options;
    const seen = new Set([without]);
    const firstBindings = first.flatMap((command) => this.#withId(command));
    for (const binding of firstBindings.concat(this.#underHeadings())) {
      const command = idOf(binding);
      if (seen.has(command) || (needsKeys && !binding.live.length) || !this.#includes(binding)) continue;
      seen.add(command);
      const entry = this.#entryOf(command);
      if (entry && (entry.working.length || !needsKeys)) yield entry;
    }
  }

  /** In the order that the page first names each heading. Those with none come last. */
  #underHeadings(): Binding[] {
    const { commands } = this.#keymaps.keymap;
    const describedGroup = (binding: Binding): string | undefined =>
      commands.size ? commands.get(idOf(binding))?.group : undefined;
    const groups = groupBy(inPageOrder(this.#bindings), (one) => [describedGroup(one) ?? one.options.group ?? '']);
    const ungrouped = groups.get('') ?? [];
    groups.delete('');
    return ([] as Binding[]).concat(...groups.values(), ungrouped);
  }

  #isActive(binding: Binding): boolean {
    if (!this.#activity.has(binding)) this.#activity.set(binding, this.#viewpoint.isActive(binding));
    return this.#activity.get(binding)!;
  }

  #includes(binding: Binding): boolean {
    const viewpoint = this.#viewpoint;
    if (viewpoint.selection !== 'active') return viewpoint.includes(binding);
    return this.#isActive(binding) || (!this.#options.mustRun && viewpoint.awaitsRow(binding));
  }

  #withId(command: string): Binding[] {
    return this.#viewpoint.sample(this.#keymaps.withId(command));
  }

  /** There is none if the command has been unbound since the reading began. */
  #entryOf(command: string): Entry | undefined {
    const { keymap } = this.#keymaps;
    const bindings = this.#withId(command).filter((binding) => this.#includes(binding));
    if (!bindings.length) return undefined;
    const leader = this.#viewpoint.best(bindings);
    return {
      ...this.#viewpoint.nameOf(leader),
      modes: modesOf(bindings),
      keys: leader.assigned,
      working: leader.live.filter((steps) => !this.#isBeaten(leader, steps)),
      isActive: this.#isActive(leader),
      isLocked: keymap.isLocked(command),
      isChanged: !!keymap.visitorKeys(command),
    };
  }

  #isBeaten(binding: Binding, steps: Sequence): boolean {
    const viewpoint = this.#viewpoint;
    const goesFirst = ({ binding: other }: Route): boolean =>
      idOf(other) !== idOf(binding) &&
      mayCompete(binding, other) &&
      this.#isActive(other) &&
      viewpoint.compare(other, binding) < 0;
    return viewpoint.selection === 'active' && this.#routesOf(steps).some(goesFirst);
  }

  /** Those with the same keys. The newest is the likeliest to win, so it comes first. */
  #routesOf(steps: Sequence): Route[] {
    const node = nodeOf(steps, this.#viewpoint.engine);
    if (!node || node.ending.size < 2) return [];
    const { regions } = this.#viewpoint.place;
    if (!this.#newestFirst.has(node)) this.#newestFirst.set(node, [...node.ending.in(regions)].reverse());
    return this.#newestFirst.get(node)!;
  }
}
