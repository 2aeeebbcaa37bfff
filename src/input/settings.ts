import type { ParseOptions } from '../keys/grammar.js';
import { type Platform, currentPlatform } from '../keys/platform.js';

/** How keys are read. A stream shares one such object with its engine, so that `configure` reaches both. */
export interface Settings extends ParseOptions {
  platform: Platform;
  /** Milliseconds allowed for each step of a sequence. */
  sequenceTimeout: number;
}

export const defaultSettings = (): Settings => ({ platform: currentPlatform(), sequenceTimeout: 1500 });
