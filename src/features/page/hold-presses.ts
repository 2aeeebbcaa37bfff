import { oncePatienceEnds } from '../../dom/patience.js';
import type { Engine, Refusal } from '../../engine/engine.js';
import type { Press } from '../../input/press.js';

/** Has presses wait for something that decides what they fire, though not for long. */
export async function holdPresses(engine: Engine, answer: Promise<unknown>): Promise<void> {
  const waiting: Press[] = [];

  function holdBack(press: Press): Refusal {
    waiting.push(press);
    return 'postponed';
  }

  function letGo(): void {
    engine.screens.delete(holdBack);
    for (const press of waiting.splice(0)) engine.resolve(press);
  }

  engine.screens.add(holdBack);
  const stopTimer = oncePatienceEnds(letGo);
  try {
    await answer;
  } finally {
    stopTimer();
    letGo();
  }
}
