import type { Platform } from '../keys/platform.js';
import { identityOf } from '../keys/spell.js';
import type { Binding } from './binding.js';
import { reservedOn } from './reserved.js';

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

function addTo(groups: Map<string, Set<Binding>>, keys: string, binding: Binding): void {
  groups.set(keys, (groups.get(keys) ?? new Set<Binding>()).add(binding));
}

export function findConflicts(bindings: Binding[], platform: Platform): Conflict[] {
  const isReserved = reservedOn(platform);
  const ending = new Map<string, Set<Binding>>();
  const passing = new Map<string, Set<Binding>>();
  const reserved = new Set<string>();
  for (const binding of bindings) {
    for (const steps of binding.live) {
      const keys = identityOf(steps, platform);
      addTo(ending, keys, binding);
      if (isReserved(steps)) reserved.add(keys);
      for (let length = 1; length < steps.length; length++)
        addTo(passing, identityOf(steps.slice(0, length), platform), binding);
    }
  }

  return [...ending].flatMap(([keys, [...here]]) => {
    const rivalsAmong = (others: Iterable<Binding> = []): Binding[] =>
      [...others].filter((other) => here.some((one) => mayCompete(one, other)));
    const longer = rivalsAmong(passing.get(keys));
    const found: Conflict[] = [
      { type: 'duplicate', keys, shortcuts: rivalsAmong(here) },
      { type: 'prefix', keys, shortcuts: longer.length ? [...here, ...longer] : [] },
      { type: 'reserved', keys, shortcuts: reserved.has(keys) ? here : [] },
    ];
    return found.filter(({ shortcuts }) => shortcuts.length);
  });
}
