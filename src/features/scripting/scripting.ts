import type { Match } from '../../engine/binding.js';
import type { Engine, Extension, Refusal, PressResult } from '../../engine/engine.js';
import type { KeyWatcher } from '../../input/key-state.js';
import type { Press } from '../../input/press.js';
import { guarded } from '../../keys/error.js';
import { type ParseOptions, parse } from '../../keys/parse.js';
import { type Platform, platformOf } from '../../keys/platform.js';
import { explain } from './explain.js';
import type { AllHooks } from './hooks.js';
import { whenDue } from './timing.js';

export interface EngineOptions extends ParseOptions {
  /** Decides what `mod` means, and which quirks to expect. Default: the visitor's. */
  platform?: Platform;
  /** Milliseconds allowed for each step of a sequence. Default: 1,500. `Infinity` waits for good. */
  sequenceTimeout?: number;
  /** Presses for which this returns false are ignored. */
  filter?: (event: KeyboardEvent) => unknown;
  /** Says on the console what became of each press, and why. */
  debug?: boolean;
}

/** What only a script can ask of an engine: settings, hooks, pausing, and handlers that run later or once. */
export class Scripting {
  readonly #engine: Engine;
  /** Replaced and never changed, so a hook may add or remove hooks. */
  #hooks: AllHooks[] = [];
  #options: EngineOptions = {};
  #isPaused = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    engine.registry.runner = (match, event) => whenDue(match.binding, () => this.#run(match, event));
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#joinWhereWanted();
  }

  configure(options: EngineOptions): void {
    const { aliases, platform, sequenceTimeout } = options;
    const { settings, registry } = this.#engine;
    parse(Object.keys(aliases ?? {}), { aliases });
    settings.platform = platformOf(platform ?? settings.platform);
    settings.aliases = { ...settings.aliases, ...aliases };
    settings.sequenceTimeout = sequenceTimeout ?? settings.sequenceTimeout;
    this.#options = { ...this.#options, ...options };
    this.#joinWhereWanted();
    if (aliases)
      for (const binding of registry.bindings()) binding.amend({ written: parse(binding.own.source, settings) });
    if (aliases ?? platform) registry.reroute();
  }

  use(hooks: AllHooks): () => void {
    const watcher: KeyWatcher = { key: (change) => hooks.key?.(change), change: () => hooks.change?.() };
    const unsubscribe = (hooks.key ?? hooks.change) ? this.#engine.input.subscribe(watcher) : undefined;
    this.#hooks = [...this.#hooks, hooks];
    this.#joinWhereWanted();
    return () => {
      unsubscribe?.();
      this.#hooks = this.#hooks.filter((other) => other !== hooks);
      this.#joinWhereWanted();
    };
  }

  /** A press pays only for what is asked of it. */
  #joinWhereWanted(): void {
    const engine = this.#engine;
    const { debug, filter } = this.#options;
    const has = (name: keyof AllHooks): boolean => this.#hooks.some((hooks) => hooks[name]);
    engine.explains = !!debug || has('attempt');
    if (engine.explains || has('unhandled')) engine.observers.add(this.#report);
    else engine.observers.delete(this.#report);
    if (this.#isPaused || filter || has('press')) engine.screens.add(this.#screen);
    else engine.screens.delete(this.#screen);
  }

  /** The `press` hooks have their say here, and may change the press. */
  readonly #screen = (press: Press): Refusal | undefined => {
    const { event } = press;
    const { input } = this.#engine;
    for (const hooks of this.#hooks) {
      const verdict = guarded(() => hooks.press?.(event, press.stroke));
      if (verdict === false) return 'hook';
      if (typeof verdict !== 'object' || !verdict || press.isTap) continue;
      press.stroke = input.read(verdict);
      press.readings = input.readingsOf(press.stroke);
    }
    if (this.#isPaused) return 'paused';
    const { filter } = this.#options;
    const isLetThrough = !filter || guarded(() => filter(event));
    return isLetThrough ? undefined : 'filter';
  };

  /** Runs the handler inside every `run` hook, the first one outermost. */
  #run(match: Match, event: KeyboardEvent): void {
    const { binding } = match;
    const runHandler = (): void => {
      binding.handler(event, match);
    };
    const wrap = (next: () => void, hooks: AllHooks): (() => void) =>
      hooks.run ? () => hooks.run!(match, next) : next;
    guarded(this.#hooks.reduceRight(wrap, runHandler));
    if (binding.options.once && !match.isPassed) binding.unbind();
  }

  readonly #report = (result: PressResult): void => {
    const { press, outcome, refusal } = result;
    const { event, stroke } = press;
    if (!outcome && !refusal && !stroke.modifierKey) {
      for (const hooks of this.#hooks) guarded(() => hooks.unhandled?.(event));
    }
    if (!this.#engine.explains) return;
    const notes = explain(result);
    if (stroke.modifierKey && !notes.length) return;
    if (!notes.length) notes.push('nothing is bound to it');
    if (this.#options.debug) console.log(`[hotkeys] ${stroke.eventKey} (${stroke.code}): ${notes.join('; ')}`);
    const attempt = { event, binding: outcome === true ? undefined : outcome, notes };
    for (const hooks of this.#hooks) guarded(() => hooks.attempt?.(attempt));
  };
}

export const scripting: Extension<Scripting> = { name: 'scripting', install: (engine) => new Scripting(engine) };
