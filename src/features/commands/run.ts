import type { Engine } from '../../engine/engine.js';
import { keymaps } from '../keymaps/keymaps.js';
import { controlsOf } from '../scripting/bind.js';

/** Runs a command, wherever the focus is. Returns whether any binding took it. */
export function runCommand(engine: Engine, command: string): boolean {
  const { registry, referee } = engine;
  const { place } = referee;
  registry.sync?.();
  const bindings = engine.feature(keymaps).withId(command);
  const able = bindings.filter((binding) => !referee.obstacleTo(binding));
  return controlsOf(able.sort((a, b) => referee.compare(a, b, place))).trigger();
}
