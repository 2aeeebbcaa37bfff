import { type Download, loaderOf } from '../conversion/downloads.js';
import { pause } from '../conversion/slices.js';

const afterPause =
  (download: Download): Download =>
  () =>
    pause().then(download);

/** Waits for the first part of a dictionary, and gives a method's `loadMore` for the others. */
export async function loadFirst([first, ...later]: Download[]): Promise<() => Promise<void>> {
  await first!();
  return loaderOf(later.map(afterPause));
}
