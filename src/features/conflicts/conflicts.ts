import type { Binding } from '../../engine/binding.js';
import type { Sequence } from '../../keys/chord.js';
import { asPressed, canAgree } from '../../keys/overlap.js';
import type { Platform } from '../../keys/platform.js';
import { identityOf, spell } from '../../keys/spell.js';
import { type Contender, clustersOf } from './clusters.js';
import { reservedOn } from './reserved.js';

/** `duplicate`: the same keys. `prefix`: one waits, because others go on from it. `reserved`: it may never arrive. */
export type ConflictType = 'duplicate' | 'prefix' | 'reserved';

export interface Conflict<Party = Binding> {
  type: ConflictType;
  keys: string;
  shortcuts: Party[];
}

const regionOf = ({ options }: Binding): unknown => options.site?.field || options.element;
const phaseOf = ({ options }: Binding): string => options.on ?? 'keydown';
/** The bindings of one command don't compete, nor do the alternatives of one binding. */
const teamOf = (binding: Binding): unknown => binding.options.command || binding;

/** Whether both could want the same press: not if they are one command, or in other modes or regions. */
export function mayCompete(a: Binding, b: Binding): boolean {
  const shareRegion = !regionOf(a) || !regionOf(b) || regionOf(a) === regionOf(b);
  const shareMode = !a.modes.length || !b.modes.length || a.modes.some((mode) => b.modes.includes(mode));
  return teamOf(a) !== teamOf(b) && phaseOf(a) === phaseOf(b) && shareRegion && shareMode;
}

// Bindings are put on lists, and look for rivals on others. That is `mayCompete` in a form that needs no pairs.
// One with no limits looks at all. One with limits looks at those that share one, and at those that have none.
const listsBy = (limits: string[]): string[] => (limits.length ? ['all', ...limits] : ['all', 'unlimited']);
const rivalListsBy = (limits: string[]): string[] => (limits.length ? ['unlimited', ...limits] : ['all']);

/** Every way to take one name from each. */
const combine = (...choices: string[][]): string[] =>
  choices.reduce((firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => `${first}\n${second}`)));

/** The part that a binding would play in a conflict, and that of its rivals. */
const RIVAL_ROLES = { same: 'same', shorter: 'longer', longer: 'shorter' };

/** A binding's claim on some presses: all of one alternative, or its first steps. */
interface Claim extends Contender {
  binding: Binding;
}

/** Returns the function that makes claims. Each knows of all the others by the time it is asked for its rivals. */
function claimMaker(): (binding: Binding, presses: Sequence, role: keyof typeof RIVAL_ROLES) => Claim {
  const regionIds = new Map<unknown, number>();
  /** Presses by their keys alone, and then by their spelling. Only those with the same keys can overlap. */
  const byKeys = new Map<string, Map<string, Sequence>>();

  return (binding, presses, role) => {
    const region = regionOf(binding);
    if (!regionIds.has(region)) regionIds.set(region, regionIds.size);
    const regions = region ? [`region ${regionIds.get(region)}`] : [];
    const modes = binding.modes.map((mode) => `mode ${mode}`);
    const phase = phaseOf(binding);

    const keys = presses.map((chord) => chord.keys.join('+')).join(' ');
    const spelling = spell([presses]);
    const alike = byKeys.get(keys) ?? new Map<string, Sequence>();
    alike.set(spelling, presses);
    byKeys.set(keys, alike);
    const agrees = (other: string): boolean =>
      alike.get(other)!.every(({ modifiers }, step) => canAgree(modifiers, presses[step]!.modifiers));

    return {
      binding,
      team: teamOf(binding),
      lists: combine([spelling], [role + phase], listsBy(regions), listsBy(modes)),
      rivalLists: () =>
        combine(
          [...alike.keys()].filter(agrees),
          [RIVAL_ROLES[role] + phase],
          rivalListsBy(regions),
          rivalListsBy(modes),
        ),
    };
  };
}

/** Takes time in line with the number of bindings: those that compete, directly or through others, are one conflict. */
export function findConflicts(bindings: Binding[], platform: Platform): Conflict[] {
  const claim = claimMaker();
  const routes = bindings.flatMap((binding) => {
    const distinct = new Map(binding.live.map((steps) => [identityOf(steps, platform), steps]));
    return [...distinct].map(([keys, steps]) => {
      const presses = steps.map((chord) => asPressed(chord, platform));
      const beginnings = presses.slice(1).map((_, step) => presses.slice(0, step + 1));
      const claims = [
        claim(binding, presses, 'same'),
        claim(binding, presses, 'shorter'),
        ...beginnings.map((beginning) => claim(binding, beginning, 'longer')),
      ];
      return { binding, keys, steps, claims };
    });
  });
  const clusterOf = clustersOf(routes.flatMap(({ claims }) => claims));
  const isReserved = reservedOn(platform);

  const conflicts: Conflict[] = [];
  function note(type: ConflictType, keys: string, first: Claim): void {
    const shortcuts = [...new Set(clusterOf(first).map(({ binding }) => binding))].sort((a, b) => a.order - b.order);
    if (shortcuts.length > 1) conflicts.push({ type, keys, shortcuts });
  }
  for (const { binding, keys, steps, claims } of routes) {
    const [asSame, asShorter] = claims;
    note('duplicate', keys, asSame!);
    note('prefix', keys, asShorter!);
    if (isReserved(steps)) conflicts.push({ type: 'reserved', keys, shortcuts: [binding] });
  }
  return conflicts;
}
