import { reportProblem } from './report.js';

const CHANCES = ['online', 'keydown', 'pointerdown'];

/** Runs `load`. If that fails, reports it on the element, and tries again when the visitor or the network stirs. */
export function keepLoading(element: Element, load: () => Promise<unknown>): Promise<unknown> {
  return load().catch((error: unknown) => {
    reportProblem(element, error);
    const tryAgain = (): void => {
      for (const type of CHANCES) removeEventListener(type, tryAgain, true);
      void keepLoading(element, load);
    };
    for (const type of CHANCES) addEventListener(type, tryAgain, true);
  });
}
