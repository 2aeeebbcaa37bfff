import { listen } from '../../dom/listen.js';
import type { BindOptions } from '../../engine/bind-options.js';
import type { Binding, BindingControls, Handler } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import type { Keys } from '../../keys/chord.js';
import { refuse } from '../../keys/error.js';
import { parse } from '../../keys/parse.js';
import { warnOfSplitChord } from '../../keys/split-chord.js';
import { warnOfStrayComma } from '../../keys/stray-comma.js';
import { checkOptions } from './options.js';

/** Binds each handler to its keys. All are checked first, so that a wrong map binds nothing. */
export function bindAll(engine: Engine, handlers: [Keys, Handler][], options: BindOptions): Binding[] {
  checkOptions(options);
  const bindings = handlers.map(([keys, handler]) => {
    // The engine may be of a copy that has not downloaded the rare names.
    const binding = engine.prepare(keys, handler, options, parse(keys, engine.settings));
    warnOfStrayComma(keys, binding.original, options.site?.owner);
    warnOfSplitChord(keys);
    if (typeof handler !== 'function') refuse(`The handler for "${String(keys)}" is not a function.`);
    return binding;
  });
  const { signal } = options;
  if (signal?.aborted) return bindings;
  for (const binding of bindings) {
    if (signal) binding.onUnbind(listen(signal, 'abort', () => binding.unbind()));
    engine.registry.add(binding);
  }
  return bindings;
}

export const controlsOf = (bindings: Binding[]): BindingControls => ({
  get enabled() {
    return bindings.some(({ enabled }) => enabled);
  },
  set enabled(enabled) {
    for (const binding of bindings) binding.enabled = enabled;
  },
  trigger: () => bindings.some((binding) => binding.trigger()),
  unbind: () => bindings.forEach((binding) => binding.unbind()),
});
