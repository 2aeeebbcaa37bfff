import type { Sequence } from '../keys/chord.js';
import { readingOfTap } from '../keys/readings.js';
import { type Cursor, SequenceNode, addSequence, advance, stepsDone } from '../keys/sequence-tree.js';
import type { KeyState } from './key-state.js';
import type { Press } from './press.js';

/** Follows presses along keys that are only shown, and may be bound to nothing. */
export class Follower {
  readonly #state: KeyState;
  readonly #root = new SequenceNode<Sequence>();
  #reached: Cursor<Sequence>[] = [];
  #lastStepTime = 0;
  /** The press that made the last step, while its key is down. */
  #press?: Press;

  constructor(state: KeyState, alternatives: Sequence[]) {
    this.#state = state;
    for (const steps of alternatives) addSequence(this.#root, steps, steps, state.settings.platform);
  }

  keyDown(press: Press): void {
    const { stroke, readings } = press;
    if (press.isRepeat || stroke.composing) return;
    const isInTime = performance.now() - this.#lastStepTime <= this.#state.settings.sequenceTimeout;
    const from = [{ node: this.#root, rank: 0 }, ...(isInTime ? this.#reached : [])];
    const reached = advance(from, stroke.modifierKey ? [...readings, readingOfTap(stroke)] : readings, () => true);
    // A modifier that goes down for the next step does not break a sequence.
    if (stroke.modifierKey && !reached.length) return;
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
    return bound ?? stepsDone(this.#root, steps, this.#reached, this.#state.settings.platform) ?? 0;
  }
}
