import type { Binding } from './binding.js';
import type { Candidate, Matcher, Progress } from './matcher.js';
import { type Press, afterRelease } from '../input/press.js';
import type { Referee } from './referee.js';
import type { Registry } from './registry.js';

/** The binding that took a press; `true` if a sequence used it; nothing if it is still free. */
export type Outcome = Binding | true | undefined;

/** Timers overflow beyond this, and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const runsOnKeyUp = ({ binding }: Candidate): boolean => binding.options.on === 'keyup';
const isImmediate = ({ binding }: Candidate): boolean => !!binding.options.immediate;
const repeats = ({ binding: { options } }: Candidate): boolean => !!(options.repeat ?? options.immediate);

const lastPressOf = ({ presses }: Progress): Press => presses.at(-1)!;

/** The immediate ones that no binding which waits goes before. */
function leadingImmediates(candidates: Candidate[]): Candidate[] {
  const firstToWait = candidates.findIndex((candidate) => !isImmediate(candidate));
  return firstToWait < 0 ? candidates : candidates.slice(0, firstToWait);
}

function consume({ options }: Binding, event: KeyboardEvent): void {
  if (!options.allowDefault) event.preventDefault?.();
  if (options.stopPropagation) event.stopPropagation?.();
}

/** Acts on presses: keeps the pending sequence, runs bindings, and prevents the browser's default. */
export class Dispatcher {
  #pending?: Progress;
  #timer?: ReturnType<typeof setTimeout>;
  /** While this says so, the pending sequence has no time limit. */
  #isProlonged?: () => boolean;
  /** Its own time has run out meanwhile. Its presses are too old by now to fire anything else. */
  #isOverdue = false;
  readonly #matcher: Matcher;
  readonly #registry: Registry;
  readonly #referee: Referee;

  constructor(matcher: Matcher, registry: Registry, referee: Referee) {
    this.#matcher = matcher;
    this.#registry = registry;
    this.#referee = referee;
  }

  get pending(): Progress | undefined {
    return this.#pending;
  }

  /** Where a press would lead. It changes nothing. */
  preview(press: Press): Progress | undefined {
    return this.#continue(press) ?? this.#matcher.step(press);
  }

  /** `isStep` is false for a press that doesn't break a sequence, such as a modifier that is held for the next key. */
  dispatch(press: Press, isStep: boolean): Outcome {
    if (press.isRepeat) return this.#repeat(press);
    // A sequence that fails may leave a shorter one pending, which its last presses began.
    const previous = this.#pending && lastPressOf(this.#pending);
    while (this.#waitsOn(previous)) {
      const progress = this.#continue(press);
      if (progress) return this.#arrive(progress);
      if (!isStep) return undefined;
      if (press.stroke.key === 'Escape') {
        this.cancel();
        press.notes?.push(['cancels']);
        return true;
      }
      this.#fail();
    }
    const progress = this.#matcher.step(press);
    return progress && this.#arrive(progress);
  }

  /** Lets the pending sequence wait for its next step for as long as `isNeeded` says so. */
  prolong(isNeeded: () => boolean): void {
    if (this.#pending) this.#isProlonged = isNeeded;
  }

  /** Ends the pending sequence, and drops what waited for it. */
  cancel(): void {
    this.#setPending(undefined);
  }

  /** Ends the pending sequence, and fires what waited for it. With `waited`, only if it allows no longer than that. */
  settle(waited = Infinity): void {
    const last = this.#pending && lastPressOf(this.#pending);
    while (this.#waitsOn(last) && this.#pending!.timeout <= waited) this.#fail();
    if (this.#waitsOn(last)) this.#startTimer(waited);
  }

  /** Whether a sequence is pending after this very press, and not after one that a handler has fed since. */
  #waitsOn(press: Press | undefined): boolean {
    return !!this.#pending && lastPressOf(this.#pending) === press;
  }

  #continue(press: Press): Progress | undefined {
    const pending = this.#pending;
    if (!pending) return undefined;
    const waited = (press.time ?? performance.now()) - lastPressOf(pending).time!;
    return this.#matcher.step(press, pending, this.#isProlonged?.() ? 0 : waited);
  }

  #arrive(progress: Progress): Outcome {
    const { ready, onward, presses, earlier, preventsSteps } = progress;
    const press = lastPressOf(progress);
    press.reached = progress.reached;
    if (!onward.length && ready.length) {
      this.cancel();
      // A press that is read again after a sequence has failed may have fired its own binding already.
      if (press.taker && !earlier) return press.taker;
      press.origin = earlier?.onward;
      return this.#fire(ready, presses);
    }
    if (onward.length) this.#setPending(progress);
    const taker = press.taker ?? this.#fireImmediate(progress);
    if (taker) return taker;

    press.origin = earlier?.onward;
    if (progress.ready[0]) consume(progress.ready[0].binding, press.event);
    else if (preventsSteps) press.event.preventDefault?.();
    press.notes?.push(['waits']);
    return true;
  }

  /** Fires what opted out of waiting: a binding for the presses so far, or if they have none, for the last alone. */
  #fireImmediate(progress: Progress): Binding | undefined {
    const press = lastPressOf(progress);
    const own = progress.earlier && !progress.ready.length ? this.#matcher.step(press) : progress;
    const immediates = leadingImmediates(own?.ready ?? []);
    if (!own || !immediates.length) return undefined;
    const taker = this.#fire(immediates, own.presses);
    own.ready = taker ? [] : own.ready.slice(immediates.length);
    if (taker) {
      own.hasFired = true;
      press.origin = own.earlier?.onward;
    }
    return taker;
  }

  #repeat(press: Press): Outcome {
    const progress = this.#matcher.step(press);
    const first = progress?.ready[0]?.binding ?? press.first?.taker;
    if (!progress && !first) return undefined;
    const mayRepeat = (candidate: Candidate): boolean =>
      repeats(candidate) && (!this.#pending || isImmediate(candidate));
    if (progress?.ready[0] && mayRepeat(progress.ready[0])) {
      const repeating = progress.ready.filter((candidate) => mayRepeat(candidate) && !runsOnKeyUp(candidate));
      if (repeating.length) return this.#fire(repeating, progress.presses);
    }
    if (first) consume(first, press.event);
    else if (progress!.preventsSteps) press.event.preventDefault?.();
    press.notes?.push(['repeat']);
    return true;
  }

  /** Gives up the pending sequence: fires the longest binding that its presses began with, and reads the rest again. */
  #fail(): void {
    if (this.#isOverdue) return this.cancel();
    const failed = this.#pending!;
    this.cancel();
    const used = this.#fireLongest(failed);
    for (const press of failed.presses.slice(used)) {
      press.origin = undefined;
      this.dispatch(press, true);
    }
  }

  /** Returns how many presses that uses up. The first always is. */
  #fireLongest(progress: Progress): number {
    const hasFired = this.#fireWaiting(progress);
    return hasFired || !progress.earlier ? progress.presses.length : this.#fireLongest(progress.earlier);
  }

  /** Fires a binding that has waited at this point, if it still may. Returns whether the presses so far are used up. */
  #fireWaiting(progress: Progress): boolean {
    const { place, event, taker } = lastPressOf(progress);
    if (progress.hasFired || (taker && !progress.earlier)) return true;
    const able = progress.ready.filter(({ binding }) => !this.#referee.obstacleTo(binding, place, event));
    if (!able.length) return false;
    const outcome = this.#fire(able, progress.presses);
    return outcome !== undefined;
  }

  /** Runs the first binding that doesn't pass. Key-up bindings get a turn of their own, on release. */
  #fire(candidates: Candidate[], presses: Press[]): Binding | undefined {
    const press = presses.at(-1)!;
    const onKeyUp = candidates.filter(runsOnKeyUp);
    const onKeyDown = candidates.filter((candidate) => !runsOnKeyUp(candidate));
    const taker = this.#runFirst(onKeyDown, presses, press.event);
    if (onKeyUp[0]) {
      consume(onKeyUp[0].binding, press.event);
      afterRelease(press, (event) => this.#runFirst(onKeyUp, presses, event));
    }
    const outcome = taker ?? onKeyUp[0]?.binding;
    press.taker = outcome;
    press.notes?.push([outcome ? 'fired' : 'passed', outcome]);
    return outcome;
  }

  #runFirst(candidates: Candidate[], presses: Press[], event: KeyboardEvent): Binding | undefined {
    for (const { binding, steps } of candidates) {
      const isTaken = this.#registry.run(binding, steps, presses, event);
      if (!isTaken) continue;
      consume(binding, event);
      return binding;
    }
    return undefined;
  }

  #setPending(progress: Progress | undefined): void {
    if (progress === this.#pending) return;
    clearTimeout(this.#timer);
    this.#pending = progress;
    this.#isProlonged = undefined;
    this.#isOverdue = false;
    if (progress) {
      lastPressOf(progress).time ??= performance.now();
      this.#startTimer(0);
    }
    this.#registry.changed();
  }

  #startTimer(waited: number): void {
    const { timeout } = this.#pending!;
    clearTimeout(this.#timer);
    if (timeout <= LONGEST_TIMER) this.#timer = setTimeout(() => this.#onTimeout(timeout), timeout - waited);
  }

  #onTimeout(timeout: number): void {
    if (this.#isProlonged?.()) this.#isOverdue = true;
    else this.settle(timeout);
  }
}
