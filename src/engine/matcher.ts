import type { KeyStream } from '../input/key-stream.js';
import type { Press } from '../input/press.js';
import type { Pattern } from '../keys/match.js';
import { sparingText } from '../keys/readings.js';
import { advance } from '../keys/sequence-tree.js';
import { ALT, CTRL, META } from '../keys/stroke.js';
import type { Binding, Route, RouteCursor } from './binding.js';
import { isChordDown } from './chords.js';
import type { Obstacle } from './obstacle.js';
import type { Referee } from './referee.js';
import type { Registry } from './registry.js';
import type { Place, Regions } from './surroundings.js';

export interface Candidate extends Route {
  rank: number;
}

/** Where a run of presses has led. */
export interface Progress {
  presses: Press[];
  /** Where they had led before the last of them. */
  earlier?: Progress;
  /** Where the last of them has led. */
  reached: RouteCursor[];
  /** The bindings that these presses complete, best first. */
  ready: Candidate[];
  /** The points from which longer sequences go on. */
  onward: RouteCursor[];
  /** How long the most patient of those waits. */
  timeout: number;
  /** The browser's default is to be prevented for each step, though nothing has fired yet. */
  preventsSteps: boolean;
  /** An immediate binding has fired for these presses. */
  hasFired?: boolean;
}

/** All that a matcher asks of a referee. */
export interface Judge extends Pick<Referee, 'placeOf' | 'regionsOf' | 'compare'> {
  obstacleTo(binding: Binding, place: Place, event: KeyboardEvent): Obstacle | undefined;
}

interface Walk {
  reached: RouteCursor[];
  isPartial: boolean;
}

/** Which routes count for a press: of those in these regions or in none, the ones whose binding may fire. */
interface Sieve {
  regions: Regions;
  mayFire(binding: Binding): boolean;
}

const hasCommandKey = ({ stroke }: Press): boolean => !!(stroke.modifiers & (CTRL | ALT | META));

function firesInFields({ node }: RouteCursor, regions: Regions): boolean {
  for (const { binding } of node.ending.in(regions)) if (binding.options.inFields) return true;
  for (const { binding } of node.passing.in(regions)) if (binding.options.inFields) return true;
  return false;
}

/** Finds what a press would do. It changes nothing. */
export class Matcher {
  readonly #start: RouteCursor[];
  readonly #input: KeyStream;
  readonly #registry: Registry;
  readonly #referee: Judge;

  constructor(input: KeyStream, registry: Registry, referee: Judge) {
    this.#input = input;
    this.#registry = registry;
    this.#referee = referee;
    this.#start = [{ node: registry.root, rank: 0 }];
  }

  /**
   * Takes one step, from the start or from an earlier step that was `waited` milliseconds ago.
   * Returns nothing when the press leads nowhere.
   */
  step(press: Press, earlier?: Progress, waited = 0): Progress | undefined {
    const { stroke, event, notes } = press;
    // A control that let a command chord through has no claim on the keys that complete it: `ctrl+k c` in a field.
    const isUnderWay = !!earlier?.preventsSteps && earlier.presses[0]!.target === press.target;
    const { reached, isPartial } = this.#walk(press, earlier, isUnderWay);
    if (!reached.length && !isPartial) return undefined;
    if (!isUnderWay && !notes && this.#isKeptFrom(reached, press)) return undefined;

    const place = this.#referee.placeOf(press);
    const mayFire = (binding: Binding): boolean => {
      const obstacle =
        (earlier && waited > this.#timeoutOf(binding) ? 'timeout' : undefined) ??
        this.#referee.obstacleTo(binding, place, event) ??
        (isUnderWay ? undefined : place.claimOn(stroke, binding));
      if (obstacle) notes?.push([obstacle, binding]);
      return !obstacle;
    };
    const sieve: Sieve = { regions: this.#referee.regionsOf(press), mayFire };

    // A looser reading of the key never delays or displaces a closer one.
    const completed = this.#completedAt(reached, sieve, place);
    const bestRank = completed[0]?.rank ?? Infinity;
    const { onward, timeout } = this.#onwardFrom(reached, bestRank, sieve);
    const ready = onward.some(({ rank }) => rank < bestRank) ? [] : completed;
    if (!ready.length && !onward.length && !isPartial) return undefined;

    const presses = earlier ? [...earlier.presses, press] : [press];
    const preventsSteps = hasCommandKey(press) || !!earlier?.preventsSteps;
    return { presses, earlier, reached, ready, onward, timeout, preventsSteps };
  }

  /** A quick look, which asks nothing of any binding: false if this press, as a first step, leads nowhere. */
  mayBegin(press: Press): boolean {
    const { reached } = this.#walk(press, undefined, false);
    return reached.length > 0 && !this.#isKeptFrom(reached, press);
  }

  /** Most presses that reach a binding are letters typed into a field. */
  #isKeptFrom(reached: RouteCursor[], press: Press): boolean {
    const isKept = this.#referee.placeOf(press).keeps(press.stroke);
    if (!isKept || !this.#registry.hasHadFieldBindings) return isKept;
    const regions = this.#referee.regionsOf(press);
    return !reached.some((cursor) => firesInFields(cursor, regions));
  }

  /** Follows a press through the tree. It is partial if it is one key of a later step's chord, and the rest are up. */
  #walk(press: Press, earlier: Progress | undefined, isUnderWay: boolean): Walk {
    let isPartial = false;
    const isComplete = (pattern: Pattern, key: string): boolean => {
      const isDown = isChordDown(this.#input.heldKeys, pattern, key, press);
      if (!isDown && earlier && pattern.keys.length > 1) isPartial = true;
      return isDown;
    };
    const readings = sparingText(press.readings, () => !isUnderWay && this.#referee.placeOf(press).isField);
    const from = earlier?.onward ?? (press.first ?? press).origin ?? this.#start;
    const reached = advance(from, readings, isComplete);
    return { reached, isPartial };
  }

  #completedAt(reached: RouteCursor[], { regions, mayFire }: Sieve, place: Place): Candidate[] {
    const candidates: Candidate[] = [];
    for (const { node, rank } of reached) {
      for (const { binding, steps } of node.ending.in(regions)) {
        if (mayFire(binding)) candidates.push({ binding, steps, rank });
      }
    }
    return candidates.length > 1 ? this.#inOrder(candidates, place) : candidates;
  }

  #onwardFrom(reached: RouteCursor[], loosestRank: number, sieve: Sieve): Pick<Progress, 'onward' | 'timeout'> {
    const onward: RouteCursor[] = [];
    let timeout = 0;
    for (const cursor of reached) {
      const patience = cursor.rank <= loosestRank ? this.#patienceOf(cursor, sieve) : undefined;
      if (patience === undefined) continue;
      onward.push(cursor);
      timeout = Math.max(timeout, patience);
    }
    return { onward, timeout };
  }

  #timeoutOf({ options }: Binding): number {
    return options.sequenceTimeout ?? this.#input.settings.sequenceTimeout;
  }

  /** The longest timeout among the sequences that can go on from here, if any can. */
  #patienceOf({ node }: RouteCursor, { regions, mayFire }: Sieve): number | undefined {
    const longestPossible = Math.max(this.#registry.longestTimeout, this.#input.settings.sequenceTimeout);
    let longest: number | undefined;
    for (const { binding } of node.passing.in(regions)) {
      const timeout = this.#timeoutOf(binding);
      if (timeout > (longest ?? -1) && mayFire(binding)) longest = timeout;
      if (longest === longestPossible) break;
    }
    return longest;
  }

  /** Best first, and each binding once. */
  #inOrder(candidates: Candidate[], place: Place): Candidate[] {
    const phase = ({ binding }: Candidate): number => (binding.options.capture ? 0 : 1);
    candidates.sort(
      (a, b) => a.rank - b.rank || phase(a) - phase(b) || this.#referee.compare(a.binding, b.binding, place),
    );
    const bestByBinding = new Map<Binding, Candidate>();
    for (const candidate of candidates) {
      if (!bestByBinding.has(candidate.binding)) bestByBinding.set(candidate.binding, candidate);
    }
    return [...bestByBinding.values()];
  }
}
