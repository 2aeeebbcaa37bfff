// Another program's keymap, as a cheat sheet or a planner shows it.
import type { Binding } from '../../engine/binding.js';
import { Engine } from '../../engine/engine.js';
import { NO_SURROUNDINGS } from '../../engine/no-surroundings.js';
import { KeyStream } from '../../input/key-stream.js';
import type { Settings } from '../../input/settings.js';
import type { Platform } from '../../keys/platform.js';
import type { Reservations } from '../conflicts/reserved.js';
import type { KeymapJson, Warn } from '../keymaps/format.js';
import { EngineCatalogue } from './catalogue.js';
import { type Change, Edits, type NewKeys } from './edit.js';
import { plannedChange } from './planned-change.js';
import type { Subject } from './subject.js';

/** What a browser keeps from a page says nothing of another program. */
const NONE_RESERVED: Reservations = () => () => false;

/** It has an engine of its own, which hears no key and stores nothing. */
export class Sheet implements Subject {
  readonly isOfPage = false;
  readonly catalogue: EngineCatalogue;
  readonly edits: Edits;
  readonly #engine = new Engine(new KeyStream(), NO_SURROUNDINGS);

  constructor(settings: Settings) {
    const engine = this.#engine;
    Object.assign(engine.settings, settings);
    this.edits = new Edits(engine, { changeFor: (wanted) => this.#changeFor(wanted), reservations: NONE_RESERVED });
    this.catalogue = new EngineCatalogue(engine, { reservations: NONE_RESERVED });
    this.catalogue.selection = 'all';
  }

  /** A wrong keymap throws. */
  load(keymap: unknown, warn: Warn): void {
    const engine = this.#engine;
    const bindingFor = (command: string): Binding => engine.prepare([], () => {}, { command });
    for (const command of this.edits.keymap.provide(this, keymap, warn)) engine.registry.add(bindingFor(command));
  }

  /** Shows the keys that the program has on this platform. */
  showOn(platform: Platform): void {
    const { settings, registry } = this.#engine;
    if (platform === settings.platform) return;
    settings.platform = platform;
    registry.reroute();
  }

  /** The whole keymap, with the changes made. */
  exported(): KeymapJson {
    return this.edits.keymap.toJSON();
  }

  #changeFor(wanted: NewKeys): Change | undefined {
    const command = this.edits.keymap.commands.get(wanted.command) ?? {};
    return plannedChange(command, wanted, this.#engine.settings.platform);
  }
}
