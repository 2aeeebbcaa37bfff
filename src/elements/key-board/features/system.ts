import { SystemLayout } from '../../shared/system-layout.js';
import type { BoardHandle, Feature } from '../contracts.js';

/** Has the board follow the visitor's own keyboard. */
export function start(board: BoardHandle): Feature {
  const system = new SystemLayout(board.host, () => board.keys.real.settings.platform);
  board.layouts.followSystem(system);
  return { stop: system.stop };
}
