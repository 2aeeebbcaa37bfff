/** In ms. Half a frame, so that keys that come meanwhile are not felt to wait. */
const SLICE = 8;

/** Lets the page handle keys and draw. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Does a long job without blocking the page. Each item should take a millisecond or less. */
export async function forEachInSlices<Item>(items: Iterable<Item>, handle: (item: Item) => void): Promise<void> {
  let sliceStart = performance.now();
  for (const item of items) {
    handle(item);
    if (performance.now() - sliceStart < SLICE) continue;
    await pause();
    sliceStart = performance.now();
  }
}
