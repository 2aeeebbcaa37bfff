import type { Binding } from './binding.js';
import { guarded } from './hooks.js';
import type { Modes } from './modes.js';
import type { Place, Surroundings } from './surroundings.js';

/** Says whether a binding may fire, and which of two goes first. */
export class Referee {
  readonly #modes: Modes;
  readonly #surroundings: Surroundings;

  constructor(modes: Modes, surroundings: Surroundings) {
    this.#modes = modes;
    this.#surroundings = surroundings;
  }

  /** Why a binding can't fire: from a place, or with none given, from anywhere. */
  obstacleTo(binding: Binding, place?: Place): string | undefined {
    const { when } = binding.options;
    if (!binding.enabled) return 'it is disabled';
    if (this.#modes.distanceTo(binding.modes) < 0) return 'the mode rules it out';
    return (
      this.#surroundings.obstacleAt(binding) ??
      place?.obstacleTo(binding) ??
      (when && !guarded(when) ? 'its condition is false' : undefined)
    );
  }

  /** Negative when `a` goes before `b`. */
  compare(a: Binding, b: Binding, place: Place): number {
    const lowest = (measure: (binding: Binding) => number): number => measure(a) - measure(b);
    return (
      lowest((binding) => place.distanceTo(binding)) ||
      lowest(({ options }) => -(options.priority ?? 0)) ||
      lowest(({ modes }) => this.#modes.distanceTo(modes)) ||
      lowest((binding) => (this.#surroundings.isVisible(binding) ? 0 : 1)) ||
      b.seniority - a.seniority ||
      b.order - a.order
    );
  }
}
