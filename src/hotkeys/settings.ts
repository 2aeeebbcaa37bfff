import type { ParseOptions } from '../keys/parse.js';
import type { Platform } from '../keys/platform.js';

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

/** One object, shared by the parts of an engine, so that `configure` reaches them all. */
export type Settings = EngineOptions & Required<Pick<EngineOptions, 'platform' | 'sequenceTimeout'>>;
