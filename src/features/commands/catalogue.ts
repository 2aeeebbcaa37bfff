import { keyDownAt } from '../../input/unsent-event.js';
import type { Engine } from '../../engine/engine.js';
import type { Stroke } from '../../keys/stroke.js';
import { keymaps } from '../keymaps/keymaps.js';
import type { Catalogue, Entry, EntryOptions, KeyEffect, Situation } from './contract.js';
import { EntryReader, modesOf } from './entries.js';
import { foresee } from './foresee.js';
import { Viewpoint } from './viewpoint.js';

/** Turns the bindings that a viewpoint sees into plain data. */
export class EngineCatalogue extends Viewpoint implements Catalogue {
  modes(): string[] {
    return modesOf(this.engine.registry.all).sort();
  }

  labelOf(command: string): string {
    const bindings = this.engine.feature(keymaps).withId(command);
    return bindings.length ? this.nameOf(this.best(this.sample(bindings))).label : command;
  }

  foresee(situation: Situation): (stroke: Stroke) => KeyEffect {
    return foresee(this, situation);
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
    const { place, selection, moveLabels } = this;
    return Object.assign(new EngineCatalogue(engine), { place, selection, moveLabels });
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
