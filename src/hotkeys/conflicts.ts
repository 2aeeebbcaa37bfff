import { outlineOf, overlaps } from '../keys/overlap.js';
import type { Platform } from '../keys/platform.js';
import { identityOf } from '../keys/spell.js';
import type { Binding } from './binding.js';
import { groupBy } from './group-by.js';
import { reservedOn } from './reserved.js';
import type { Route } from './trie.js';

/** `duplicate`: the same keys. `prefix`: one waits, because others go on from it. `reserved`: it may never arrive. */
export type ConflictType = 'duplicate' | 'prefix' | 'reserved';

export interface Conflict<Party = Binding> {
  type: ConflictType;
  keys: string;
  shortcuts: Party[];
}

const regionOf = ({ options }: Binding): unknown => options.markup?.field ?? options.element;

/** Whether both could want the same press: not if they are one command, or in other modes or regions. */
export function mayCompete(a: Binding, b: Binding): boolean {
  const [regionA, regionB] = [regionOf(a), regionOf(b)];
  return (
    a !== b &&
    (!a.options.command || a.options.command !== b.options.command) &&
    (a.options.on === 'keyup') === (b.options.on === 'keyup') &&
    (!regionA || !regionB || regionA === regionB) &&
    (!a.modes.length || !b.modes.length || a.modes.some((mode) => b.modes.includes(mode)))
  );
}

export function findConflicts(bindings: Binding[], platform: Platform): Conflict[] {
  const isReserved = reservedOn(platform);
  const routes = bindings.flatMap((binding) => binding.live.map((steps): Route => ({ binding, steps })));
  const byBeginning = groupBy(routes, ({ steps }) =>
    steps.map((_, index) => outlineOf(steps.slice(0, index + 1), platform)),
  );

  const found = new Map<string, Conflict>();
  for (const { binding, steps } of routes) {
    const keys = identityOf(steps, platform);
    const rivals = byBeginning
      .get(outlineOf(steps, platform))!
      .filter((other) => mayCompete(binding, other.binding) && overlaps(steps, other.steps, platform));
    const note = (type: ConflictType, others: Route[]): void => {
      const shortcuts = [...new Set([binding, ...others.map((other) => other.binding)])].sort(
        (a, b) => a.order - b.order,
      );
      // Each party to a conflict comes upon it.
      const id = [
        type,
        outlineOf(steps, platform),
        ...shortcuts.map(({ order }) => order),
        type === 'reserved' && keys,
      ].join();
      if (!found.has(id) && (others.length || type === 'reserved')) found.set(id, { type, keys, shortcuts });
    };
    note(
      'duplicate',
      rivals.filter((other) => other.steps.length === steps.length),
    );
    note(
      'prefix',
      rivals.filter((other) => other.steps.length > steps.length),
    );
    if (isReserved(steps)) note('reserved', []);
  }
  return [...found.values()];
}
