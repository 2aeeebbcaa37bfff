import { reportProblem } from '../../dom/report.js';
import type { Engine } from '../../engine/engine.js';
import type { Press } from '../../input/press.js';
import type { RealKeys } from '../../input/real-keys.js';
import { GUESSED } from '../../keys/readings.js';
import { CTRL, META } from '../../keys/stroke.js';
import { holdPresses } from './hold-presses.js';

const ACCENTS = [...'`^~´¨\'"'];

/** Lets a real keyboard's dead key stand for its accent, where it types nothing. */
export class DeadKeys {
  readonly #engine: Engine;
  readonly #realKeys: RealKeys;
  /** The last key, if it was a dead one that was read as an accent. */
  #last?: { press: Press; accent: string | undefined };

  constructor(engine: Engine, realKeys: RealKeys) {
    this.#engine = engine;
    this.#realKeys = realKeys;
  }

  /** Windows reports the Space after a dead key as its accent, which has been acted on already. */
  isEcho({ stroke }: Press): boolean {
    return stroke.code === 'Space' && !!this.#last?.press.reached && stroke.key === this.#last.accent;
  }

  /** Call it for each press, before that is resolved. */
  note(press: Press): void {
    if (!press.stroke.modifierKey) this.#last = undefined;
    if (!this.#mayBeShortcut(press)) return;
    holdPresses(this.#engine, this.#addAccents(press)).catch((error) => reportProblem(document.documentElement, error));
  }

  #mayBeShortcut(press: Press): boolean {
    const { stroke, event } = press;
    // A board's dead key, or a test's, belongs to another layout than the real keyboard's.
    if (stroke.key !== 'Dead' || !event.isTrusted || stroke.modifiers & (CTRL | META)) return false;
    this.#engine.registry.sync?.();
    const accent = ACCENTS.find((one) => this.#isAwaited(one));
    return !!accent && !this.#engine.referee.placeOf(press).keeps({ ...stroke, key: accent, modifiers: 0 });
  }

  /** Whether a shortcut begins with this key, or the pending sequence goes on with it. */
  #isAwaited(key: string): boolean {
    const { registry, dispatcher } = this.#engine;
    const onward = dispatcher.pending?.onward ?? [];
    return registry.root.next.has(key) || onward.some(({ node }) => node.next.has(key));
  }

  async #addAccents(press: Press): Promise<void> {
    const { readDeadKey } = await import('./read-dead-key.js');
    const accents = await readDeadKey(press.stroke, this.#engine.settings.platform, this.#realKeys);
    const readings = accents.map((key, index) => ({ key, modifiers: 0, rank: GUESSED + index }));
    press.readings = [...press.readings, ...readings];
    this.#last = { press, accent: accents.find((accent) => this.#isAwaited(accent)) };
  }
}
