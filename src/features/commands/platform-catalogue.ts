import type { Platform } from '../../keys/platform.js';
import type { Stroke } from '../../keys/stroke.js';
import { pageEngine } from '../page/page-engine.js';
import { EngineCatalogue } from './catalogue.js';
import type { Entry, EntryOptions, KeyEffect, MoveLabels, Situation } from './contract.js';
import { pageEngineOn } from './other-platform.js';

/** Tells of the page's commands as they are on some platform. What it runs are the page's own. */
export class PlatformCatalogue extends EngineCatalogue {
  readonly #platform: () => Platform;

  /** Both are asked each time, so they may change. */
  constructor(platform: () => Platform, moveLabels: () => MoveLabels) {
    super(pageEngine(), { moveLabels });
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

  override allEntries(options: EntryOptions): Iterable<Entry> {
    return this.#onPlatform().allEntries(options);
  }

  #onPlatform(): EngineCatalogue {
    return this.copyFor(pageEngineOn(this.#platform()));
  }
}
