import type { Platform } from '../../keys/platform.js';
import type { Stroke } from '../../keys/stroke.js';
import { pageEngine } from '../page/page-engine.js';
import { EngineCatalogue } from './catalogue.js';
import type { Catalogue, Entry, EntryOptions, KeyEffect, Situation } from './contract.js';
import { pageEngineOn } from './other-platform.js';

/** Tells of the page's commands as they are on some platform. What it runs are the page's own. */
class PlatformCatalogue extends EngineCatalogue {
  readonly #platform: () => Platform;

  constructor(platform: () => Platform) {
    super(pageEngine());
    this.#platform = platform;
  }

  override labelOf(command: string): string {
    return this.#onPlatform().labelOf(command);
  }

  override foresee(situation: Situation): (stroke: Stroke) => KeyEffect {
    return this.#onPlatform().foresee(situation);
  }

  override entries(options: EntryOptions): Iterable<Entry> {
    return this.#onPlatform().entries(options);
  }

  #onPlatform(): EngineCatalogue {
    const { place, selection } = this;
    return Object.assign(new EngineCatalogue(pageEngineOn(this.#platform())), { place, selection });
  }
}

/** `platform` is asked each time, so it may change. */
export const pageCatalogueOn = (platform: () => Platform): Catalogue => new PlatformCatalogue(platform);
