import type { Sequence } from '../keys/chord.js';
import { type Pattern, fitsModifiers, patternOf } from '../keys/match.js';
import { type Reading, readingOfTap } from '../keys/readings.js';
import type { KeyState } from './key-state.js';
import type { Press } from './press.js';

/** How many steps of a sequence the last presses have made. In `g g i`, a second G makes both one and two. */
type StepCounts = number[];

const fits = (pattern: Pattern, reading: Reading): boolean =>
  pattern.keys.includes(reading.key) && fitsModifiers(pattern, reading);

function advance(patterns: Pattern[], counts: StepCounts, readings: Reading[]): StepCounts {
  const isPressed = (next?: Pattern): boolean => !!next && readings.some((reading) => fits(next, reading));
  return counts.filter((count) => isPressed(patterns[count])).map((count) => count + 1);
}

/** Follows presses along keys that are only shown, and may be bound to nothing. */
export class Follower {
  readonly #state: KeyState;
  readonly #patterns = new Map<Sequence, Pattern[]>();
  #reached = new Map<Sequence, StepCounts>();
  #lastStepTime = 0;
  /** The press that made the last step, while its key is down. */
  #press?: Press;

  constructor(state: KeyState, alternatives: Sequence[]) {
    this.#state = state;
    for (const steps of alternatives) {
      const patterns = steps.map((chord) => patternOf(chord, state.settings.platform));
      this.#patterns.set(steps, patterns);
    }
  }

  keyDown(press: Press): void {
    const { stroke } = press;
    if (press.isRepeat || stroke.composing) return;
    const isInTime = performance.now() - this.#lastStepTime <= this.#state.settings.sequenceTimeout;
    const readings = stroke.modifierKey ? [...press.readings, readingOfTap(stroke)] : press.readings;
    const reached = new Map<Sequence, StepCounts>();
    for (const [steps, patterns] of this.#patterns) {
      const before = isInTime ? (this.#reached.get(steps) ?? []) : [];
      const after = advance(patterns, [0, ...before], readings);
      if (after.length) reached.set(steps, after);
    }
    // A modifier that goes down for the next step does not break a sequence.
    if (stroke.modifierKey && !reached.size) return;
    this.#reached = reached;
    this.#lastStepTime = performance.now();
    this.#press = press;
  }

  keyUp(press: Press): void {
    if (press === this.#press) this.#press = undefined;
  }

  /** How many steps the key that is down has completed. A sequence that is bound goes by the engine's word. */
  progress(steps: Sequence): number {
    if (!this.#press) return 0;
    const bound = steps.length > 1 ? this.#state.progress(steps, this.#press) : undefined;
    return bound ?? Math.max(0, ...(this.#reached.get(steps) ?? []));
  }
}
