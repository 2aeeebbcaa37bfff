import type { Extension } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import type { Platform } from '../../keys/platform.js';
import { reservedOn } from '../conflicts/reserved.js';

interface Reservations {
  /** Returns the test of whether keys may never reach an engine's commands. */
  on(platform: Platform): (steps: Sequence) => boolean;
}

export const reservations: Extension<Reservations> = { name: 'reservations', install: () => ({ on: reservedOn }) };
