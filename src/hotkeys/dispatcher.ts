import type { Binding } from './binding.js';
import type { Candidate, Matcher, Progress } from './matcher.js';
import { type Press, afterRelease } from './press.js';
import type { Referee } from './referee.js';
import type { Registry } from './registry.js';

/** The binding that took a press; `true` if a sequence used it; nothing if it is still free. */
export type Outcome = Binding | true | undefined;

/** Timers overflow beyond this, and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

const runsOnKeyUp = ({ binding }: Candidate): boolean => binding.options.on === 'keyup';

function consume({ options }: Binding, event: KeyboardEvent): void {
  if (!options.allowDefault) event.preventDefault?.();
  if (options.stopPropagation) event.stopPropagation?.();
}

/** Acts on presses: keeps the pending sequence, runs bindings, and prevents the browser's default. */
export class Dispatcher {
  #pending?: Progress;
  #pendingSince = 0;
  #timer?: ReturnType<typeof setTimeout>;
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

  /** Whether a press would go first to a binding that passes this test. */
  leadsTo(press: Press, test: (binding: Binding) => boolean): boolean {
    const progress = this.#continue(press) ?? this.#matcher.step(press);
    if (progress?.ready[0]) return test(progress.ready[0].binding);
    const isWanted = ({ binding }: { binding: Binding }): boolean =>
      test(binding) && !this.#referee.obstacleTo(binding, press.place);
    return !!progress?.onward.some(({ node }) => [...node.passing].some(isWanted));
  }

  /** `isStep` is false for a modifier that is going down: it may be held for the next key. */
  dispatch(press: Press, isStep: boolean, notes?: string[]): Outcome {
    if (press.isRepeat) return this.#repeat(press, notes);
    const pending = this.#pending;
    if (pending) {
      const progress = this.#continue(press, notes);
      if (progress) {
        press.origin = pending.onward;
        return this.#arrive(progress, notes);
      }
      if (!isStep) return undefined;
      if (press.stroke.key === 'Escape') {
        this.cancel();
        notes?.push('Escape cancels the sequence');
        return true;
      }
      this.#settle();
    }
    const progress = this.#matcher.step(press, notes);
    return progress && this.#arrive(progress, notes);
  }

  cancel(): void {
    this.#setPending(undefined);
  }

  #continue(press: Press, notes?: string[]): Progress | undefined {
    return this.#pending && this.#matcher.step(press, notes, this.#pending, performance.now() - this.#pendingSince);
  }

  #arrive(progress: Progress, notes?: string[]): Outcome {
    const { ready, onward, presses, preventsSteps } = progress;
    const { event } = presses.at(-1)!;
    if (!onward.length && ready.length) {
      this.cancel();
      return this.#fire(ready, presses, notes);
    }
    if (ready[0]) consume(ready[0].binding, event);
    else if (preventsSteps) event.preventDefault?.();
    if (onward.length) this.#setPending(progress);
    notes?.push('a sequence waits for its next key');
    return true;
  }

  #repeat(press: Press, notes?: string[]): Outcome {
    const progress = this.#matcher.step(press, notes);
    const first = progress?.ready[0]?.binding ?? press.taker;
    if (!progress && !first) return undefined;
    if (progress && first?.options.repeat && !this.#pending) {
      const repeating = progress.ready.filter(
        (candidate) => candidate.binding.options.repeat && !runsOnKeyUp(candidate),
      );
      if (repeating.length) return this.#fire(repeating, progress.presses, notes);
    }
    if (first) consume(first, press.event);
    else if (progress!.preventsSteps) press.event.preventDefault?.();
    notes?.push('auto-repeat fires only on opt-in');
    return true;
  }

  /** Ends the pending sequence, and fires the shorter one that was waiting on it. */
  #settle(): void {
    const { ready, presses } = this.#pending!;
    this.cancel();
    const { place } = presses.at(-1)!;
    this.#fire(
      ready.filter(({ binding }) => !this.#referee.obstacleTo(binding, place)),
      presses,
    );
  }

  /** Runs the first binding that doesn't pass. Key-up bindings get a turn of their own, on release. */
  #fire(candidates: Candidate[], presses: Press[], notes?: string[]): Binding | undefined {
    const press = presses.at(-1)!;
    const runFirst = (among: Candidate[], event: KeyboardEvent): Binding | undefined => {
      const taker = among.find(({ binding, steps }) => this.#registry.run(binding, steps, presses, event))?.binding;
      if (taker) consume(taker, event);
      return taker;
    };
    const onKeyUp = candidates.filter(runsOnKeyUp);
    const taker = runFirst(
      onKeyUp.length ? candidates.filter((candidate) => !runsOnKeyUp(candidate)) : candidates,
      press.event,
    );
    if (onKeyUp[0]) {
      consume(onKeyUp[0].binding, press.event);
      afterRelease(press, (event) => runFirst(onKeyUp, event));
    }
    const outcome = (press.taker = taker ?? onKeyUp[0]?.binding);
    notes?.push(outcome ? `"${outcome.keys}" fires` : 'every binding has passed');
    return outcome;
  }

  #setPending(progress: Progress | undefined): void {
    if (progress === this.#pending) return;
    clearTimeout(this.#timer);
    this.#pending = progress;
    if (progress) {
      this.#pendingSince = performance.now();
      if (progress.timeout <= LONGEST_TIMER) this.#timer = setTimeout(() => this.#settle(), progress.timeout);
    }
    this.#registry.changed();
  }
}
