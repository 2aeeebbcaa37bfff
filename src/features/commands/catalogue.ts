import { keyDownAt } from '../../input/unsent-event.js';
import type { Engine } from '../../engine/engine.js';
import type { Stroke } from '../../keys/stroke.js';
import { type Reservations, reservedOn } from '../conflicts/reserved.js';
import { keymaps } from '../keymaps/keymaps.js';
import type { Catalogue, Entry, EntryOptions, KeyEffect, MoveLabels, Situation } from './contract.js';
import { EntryReader, modesOf } from './entries.js';
import { foresee } from './foresee.js';
import { Viewpoint } from './viewpoint.js';

interface CatalogueOptions {
  moveLabels?: () => MoveLabels;
  /** Default: a page's. */
  reservations?: Reservations;
}

/** Turns the bindings that a viewpoint sees into plain data. */
export class EngineCatalogue extends Viewpoint implements Catalogue {
  readonly #options: CatalogueOptions;

  constructor(engine: Engine, options: CatalogueOptions) {
    super(engine, options.moveLabels);
    this.#options = options;
  }

  modes(): string[] {
    return modesOf(this.engine.registry.bindings()).sort();
  }

  labelOf(command: string): string {
    const bindings = this.engine.feature(keymaps).withId(command);
    return bindings.length ? this.nameOf(this.best(this.sample(bindings))).label : command;
  }

  foresee(situation: Situation): (stroke: Stroke) => KeyEffect {
    return foresee(this, situation, this.#options.reservations ?? reservedOn);
  }

  entries(options: EntryOptions): Iterable<Entry> {
    return new EntryReader(this, options);
  }

  allEntries(options: EntryOptions): Iterable<Entry> {
    const catalogue = this.copyFor(this.engine);
    catalogue.selection = 'all';
    return catalogue.entries(options);
  }

  /** One that sees an engine from the same place, and in the same way. */
  protected copyFor(engine: Engine): EngineCatalogue {
    const copy = new EngineCatalogue(engine, this.#options);
    copy.place = this.place;
    copy.selection = this.selection;
    return copy;
  }

  run(command: string): void {
    const { registry } = this.engine;
    registry.sync?.();
    const bindings = this.engine.feature(keymaps).withId(command);
    const active = bindings.filter((binding) => this.isActive(binding)).sort((a, b) => this.compare(a, b));
    for (const binding of active) {
      const isTaken = registry.run(binding, [], [], keyDownAt(this.place.target));
      if (isTaken) return;
    }
  }
}
