// What one test does to the page ends with it.
import { fixtureCleanup } from '@open-wc/testing';
import { stopClock } from '../clock.js';

/** In ms: enough for every timer that the clock holds. */
const BETWEEN_TESTS = 10_000;

export const clock = stopClock(window);

const undos = [];
export const afterTest = (undo) => undos.push(undo);

afterEach(async () => {
  fixtureCleanup();
  for (const undo of undos.splice(0).reverse()) await undo();
  clock.advance(BETWEEN_TESTS);
  localStorage.clear();
  scrollTo(0, 0);
});
