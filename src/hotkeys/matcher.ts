import type { Pattern } from '../keys/match.js';
import { ALT, CTRL, META } from '../keys/stroke.js';
import type { Binding } from './binding.js';
import type { HeldKeys } from './held-keys.js';
import type { Press } from './press.js';
import type { Referee } from './referee.js';
import type { Registry } from './registry.js';
import type { Settings } from './settings.js';
import { type Cursor, type Route, advance } from './trie.js';

export interface Candidate extends Route {
  rank: number;
}

/** Where a run of presses has led. */
export interface Progress {
  presses: Press[];
  /** The bindings that these presses complete, best first. */
  ready: Candidate[];
  /** The points from which longer sequences go on. */
  onward: Cursor[];
  /** How long the most patient of those waits. */
  timeout: number;
  /** The browser's default is to be prevented for each step, though nothing has fired yet. */
  preventsSteps: boolean;
}

const hasCommandKey = ({ stroke }: Press): boolean => !!(stroke.modifiers & (CTRL | ALT | META));

/** Finds what a press would do. It changes nothing. */
export class Matcher {
  readonly #start: Cursor[];
  readonly #settings: Settings;
  readonly #registry: Registry;
  readonly #referee: Referee;
  readonly #held: HeldKeys;

  constructor(settings: Settings, registry: Registry, referee: Referee, held: HeldKeys) {
    this.#settings = settings;
    this.#registry = registry;
    this.#referee = referee;
    this.#held = held;
    this.#start = [{ node: registry.root, rank: 0 }];
  }

  /**
   * Takes one step, from the start or from an earlier step that was `waited` milliseconds ago.
   * Returns nothing when the press leads nowhere. `notes` collects the reasons.
   */
  step(press: Press, notes?: string[], earlier?: Progress, waited = 0): Progress | undefined {
    const { place, stroke } = press;
    // The press is one key of a later step's chord, whose others are not down yet.
    let isPartial = false;
    const isComplete = (pattern: Pattern, key: string): boolean => {
      const complete = this.#held.complete(pattern, key, press);
      isPartial ||= !complete && pattern.keys.length > 1 && !!earlier;
      return complete;
    };
    const reached = advance(earlier?.onward ?? press.origin ?? this.#start, press.readings, isComplete);
    if (!reached.length && !isPartial) return undefined;

    // A control that let a command chord through has no claim on the keys that complete it: `ctrl+k c` in a field.
    const isUnderWay = earlier?.preventsSteps && earlier.presses[0]!.place.target === place.target;
    if (!isUnderWay && !notes && reached.every(({ node }) => !node.inFields) && place.keeps(stroke)) return undefined;
    const mayFire = (binding: Binding): boolean => {
      const obstacle =
        (earlier && waited > this.#timeoutOf(binding) ? 'the sequence has timed out' : undefined) ??
        this.#referee.obstacleTo(binding, place) ??
        (isUnderWay ? undefined : place.claimOn(stroke, binding));
      if (obstacle) notes?.push(`"${binding.keys}" is passed over: ${obstacle}`);
      return !obstacle;
    };

    let ready: Candidate[] = [];
    for (const { node, rank } of reached) {
      for (const { binding, steps } of node.ending) if (mayFire(binding)) ready.push({ binding, steps, rank });
    }
    if (ready.length > 1) ready = this.#inOrder(ready, press);

    // A looser reading of the key never delays or displaces a closer one.
    const onward: Cursor[] = [];
    let timeout = 0;
    for (const cursor of reached) {
      const patience = cursor.rank > (ready[0]?.rank ?? Infinity) ? -1 : this.#patienceOf(cursor, mayFire);
      if (patience >= 0) onward.push(cursor);
      timeout = Math.max(timeout, patience);
    }
    if (onward.some(({ rank }) => rank < (ready[0]?.rank ?? -Infinity))) ready = [];
    if (!ready.length && !onward.length && !isPartial) return undefined;

    const preventsSteps = hasCommandKey(press) || !!earlier?.preventsSteps;
    return {
      presses: earlier ? [...earlier.presses, press] : [press],
      ready,
      onward,
      timeout,
      preventsSteps,
    };
  }

  #timeoutOf({ options }: Binding): number {
    return options.sequenceTimeout ?? this.#settings.sequenceTimeout;
  }

  /** The longest timeout among the sequences that can go on from here; -1 if none can. */
  #patienceOf({ node }: Cursor, mayFire: (binding: Binding) => boolean): number {
    const longestPossible = Math.max(this.#registry.longestTimeout, this.#settings.sequenceTimeout);
    let longest = -1;
    for (const { binding } of node.passing) {
      const timeout = this.#timeoutOf(binding);
      if (timeout > longest && mayFire(binding)) longest = timeout;
      if (longest >= longestPossible) break;
    }
    return longest;
  }

  /** Best first, and each binding once. */
  #inOrder(candidates: Candidate[], { place }: Press): Candidate[] {
    const phase = ({ binding }: Candidate): number => (binding.options.capture ? 0 : 1);
    const seen = new Set<Binding>();
    return candidates
      .sort((a, b) => a.rank - b.rank || phase(a) - phase(b) || this.#referee.compare(a.binding, b.binding, place))
      .filter(({ binding }) => !seen.has(binding) && seen.add(binding));
  }
}
