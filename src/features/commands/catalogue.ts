import { keyDownAt } from '../../engine/blank-event.js';
import type { Stroke } from '../../keys/stroke.js';
import { keymaps } from '../keymaps/keymaps.js';
import type { Catalogue, Entry, EntryOptions, KeyEffect, Situation } from './contract.js';
import { EntryReader, modesOf } from './entries.js';
import { foresee } from './foresee.js';
import { Viewpoint, nameOf } from './viewpoint.js';

/** Turns the bindings that a viewpoint sees into plain data. */
export class EngineCatalogue extends Viewpoint implements Catalogue {
  modes(): string[] {
    return modesOf(this.engine.registry.all).sort();
  }

  labelOf(command: string): string {
    const bindings = this.engine.feature(keymaps).withId(command);
    return bindings.length ? nameOf(this.engine, this.best(bindings)).label : command;
  }

  foresee(situation: Situation): (stroke: Stroke) => KeyEffect {
    return foresee(this, situation);
  }

  entries(options: EntryOptions): Iterable<Entry> {
    return new EntryReader(this, options);
  }

  allEntries(options: EntryOptions): Iterable<Entry> {
    const viewpoint = new Viewpoint(this.engine);
    viewpoint.place = this.place;
    viewpoint.selection = 'all';
    return new EntryReader(viewpoint, options);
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
