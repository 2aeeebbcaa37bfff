import { pause } from '../conversion/slices.js';

/** Downloads one part of a dictionary, and reads it. */
export type Download = () => Promise<void>;

/**
 * Waits for the first part, and gives a method's `loadMore` for the others. After a failure, that goes on from the
 * part that failed, so none is read twice.
 */
export async function loadFirst([first, ...later]: Download[]): Promise<() => Promise<void>> {
  let loading: Promise<void> | undefined;

  async function loadLater(): Promise<void> {
    while (later.length) {
      await pause();
      await later[0]!();
      later.shift();
    }
  }

  await first!();
  return () => (loading ??= loadLater().finally(() => (loading = undefined)));
}
