import type { KeyStream, Shortcuts } from '../input/key-stream.js';
import type { Press } from '../input/press.js';
import type { Settings } from '../input/settings.js';
import type { Keys, Sequence } from '../keys/chord.js';
import { readShortcut } from '../keys/grammar.js';
import { keyAndCodeOf } from '../keys/key-code.js';
import { stepsDone } from '../keys/sequence-tree.js';
import { SHIFT } from '../keys/stroke.js';
import type { BindOptions } from './bind-options.js';
import { Binding, type Handler } from './binding.js';
import { Dispatcher, type Outcome } from './dispatcher.js';
import { Matcher } from './matcher.js';
import { Referee } from './referee.js';
import { Registry } from './registry.js';
import type { Surroundings } from './surroundings.js';

/** A feature is a value. It joins an engine by the members that the engine and its registry leave open. */
export interface Extension<Feature> {
  /** Each script on a page has its own copy of the value, so an engine knows it by this. */
  name: string;
  install(engine: Engine): Feature;
}

/** Why a press is not matched at all. One that is `postponed` will be resolved again, and a pending sequence waits. */
export type Refusal = 'composing' | 'prevented' | 'postponed' | 'hook' | 'paused' | 'filter';

/** Has its say before a press is matched. It may change the press. */
export type Screen = (press: Press) => Refusal | undefined;

/** What became of one press. */
export interface PressResult {
  press: Press;
  outcome: Outcome;
  refusal: Refusal | undefined;
}

/** Bindings, and the presses that fire them. It needs no DOM, and names no feature. */
export class Engine implements Shortcuts {
  readonly input: KeyStream;
  readonly settings: Settings;
  readonly registry: Registry;
  readonly referee: Referee;
  readonly dispatcher: Dispatcher;

  readonly screens = new Set<Screen>();
  readonly observers = new Set<(result: PressResult) => void>();
  /** Whether it notes why each binding is passed over, which takes time. */
  explains = false;

  readonly #matcher: Matcher;
  readonly #features = new Map<string, unknown>();
  #bindingsMade = 0;

  constructor(input: KeyStream, surroundings: Surroundings) {
    this.input = input;
    this.settings = input.settings;
    this.registry = new Registry(input);
    this.referee = new Referee(surroundings);
    this.#matcher = new Matcher(input, this.registry, this.referee);
    this.dispatcher = new Dispatcher(this.#matcher, this.registry, this.referee);
    input.shortcuts = this;
    input.keyByNumber = keyAndCodeOf;
  }

  /** A feature of this engine. It is installed when it is first asked for. */
  feature<Feature>({ name, install }: Extension<Feature>): Feature {
    if (!this.#features.has(name)) this.#features.set(name, install(this));
    return this.#features.get(name) as Feature;
  }

  /** A binding that is not registered yet. Throws if the keys can't be read. */
  prepare(keys: Keys, handler: Handler, options: BindOptions, written = readShortcut(keys, this.settings)): Binding {
    this.#bindingsMade++;
    return new Binding(this.registry, this.#bindingsMade, { source: keys, written }, handler, options);
  }

  /** False if, as things stand, resolving this press would do nothing. */
  mayActOn(press: Press): boolean {
    this.registry.sync?.();
    const isWatched = this.screens.size > 0 || this.observers.size > 0;
    return isWatched || press.isRepeat || !!this.dispatcher.pending || this.#matcher.mayBegin(press);
  }

  resolve(press: Press | undefined): boolean {
    if (!press) return false;
    this.registry.sync?.();
    const isStep = this.#isStep(press);
    if (this.explains) press.notes = [];
    const refusal = this.#refusalOf(press);
    let outcome: Outcome;
    if (!refusal) {
      outcome = this.dispatcher.dispatch(press, isStep);
    } else if (refusal !== 'postponed') {
      if (press.stroke.key === 'Escape') this.cancel();
      else if (isStep && !press.isRepeat) this.dispatcher.settle();
    }
    for (const observe of this.observers) observe({ press, outcome, refusal });
    return !!outcome;
  }

  /** A whole press, for a key whose key-up will not come this way. Modifiers are put right from the next event's flags. */
  strike(event: KeyboardEvent): void {
    const press = this.input.keyDown(event);
    this.resolve(press);
    if (press && !press.stroke.modifierKey) this.input.keyUp(event);
  }

  cancel(): void {
    this.dispatcher.cancel();
  }

  keysOf(command: string): Sequence[] | undefined {
    return this.registry.assigner?.keysOf(command);
  }

  progress(steps: Sequence, press: Press): number | undefined {
    return stepsDone(this.registry.root, steps, press.reached ?? [], this.settings.platform);
  }

  /** Whether a press that doesn't go on with the pending sequence ends it. */
  #isStep({ stroke: { key, modifierKey }, isTap }: Press): boolean {
    // On Android, the character that it inserts is the step.
    if (key === 'Unidentified') return false;
    // Windows fakes a key-up of Shift before a number pad key, and nothing tells that from a tap.
    const mayBeFaked = modifierKey === SHIFT && this.settings.platform === 'windows' && this.input.isLocked('NumLock');
    return !modifierKey || (isTap && !mayBeFaked);
  }

  #refusalOf(press: Press): Refusal | undefined {
    if (press.stroke.composing) return 'composing';
    if (press.event.defaultPrevented) return 'prevented';
    for (const screen of this.screens) {
      const refusal = screen(press);
      if (refusal) return refusal;
    }
    return undefined;
  }
}
