import type { Press } from '../input/press.js';
import { guarded } from '../keys/error.js';
import type { Terms } from './bind-options.js';
import type { Binding } from './binding.js';
import { keyDownAt } from '../input/unsent-event.js';
import type { Obstacle } from './obstacle.js';
import type { Place, Regions, Surroundings } from './surroundings.js';

/** Says whether a binding may fire, and which of two goes first. */
export class Referee {
  /** How far from the top the nearest of these modes is; -1 if none is on. None is, until a script turns one on. */
  distanceToModes = (modes: readonly string[]): number => (modes.length ? -1 : 0);
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Where the focus is. */
  get place(): Place {
    return this.#surroundings.placeAt();
  }

  placeOf(press: Press): Place {
    press.place ??= this.#surroundings.placeAt(press.target);
    return press.place;
  }

  /** The regions whose bindings are worth a look for a press. One that is being explained looks at all. */
  regionsOf(press: Press): Regions {
    return press.notes ? undefined : this.placeOf(press).regions;
  }

  /** Why a binding can't fire: from a place, or with none given, from anywhere. */
  obstacleTo(binding: Terms, place?: Place, event?: KeyboardEvent): Obstacle | undefined {
    if (!binding.enabled) return 'off';
    if (this.distanceToModes(binding.modes) < 0) return 'mode';
    return (
      this.#surroundings.obstacleAt(binding) ??
      place?.obstacleTo(binding) ??
      (this.#meetsCondition(binding, place, event) ? undefined : 'condition')
    );
  }

  /** Negative when `a` goes before `b`. */
  compare(a: Binding, b: Binding, place: Place): number {
    const lowest = (measure: (binding: Binding) => number): number => measure(a) - measure(b);
    return (
      lowest((binding) => place.distanceTo(binding)) ||
      lowest(({ options }) => -(options.priority ?? 0)) ||
      lowest(({ modes }) => this.distanceToModes(modes)) ||
      lowest((binding) => (this.#surroundings.isVisible(binding) ? 0 : 1)) ||
      b.seniority - a.seniority ||
      b.order - a.order
    );
  }

  #meetsCondition({ options: { when } }: Terms, place?: Place, event?: KeyboardEvent): boolean {
    if (!when) return true;
    const asked = event ?? keyDownAt((place ?? this.place).target);
    return !!guarded(() => when(asked));
  }
}
