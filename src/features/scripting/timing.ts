import type { Binding } from '../../engine/binding.js';

type Timers = Set<ReturnType<typeof setTimeout>>;

const timersByBinding = new WeakMap<Binding, Timers>();

function clear(timers: Timers): void {
  for (const timer of timers) clearTimeout(timer);
  timers.clear();
}

function timersOf(binding: Binding): Timers {
  const known = timersByBinding.get(binding);
  if (known) return known;
  const timers: Timers = new Set();
  timersByBinding.set(binding, timers);
  binding.onUnbind(() => clear(timers));
  return timers;
}

/** Runs an action now, or as the binding's `delay` or `debounce` has it. */
export function whenDue(binding: Binding, action: () => void): void {
  const { debounce, delay = debounce } = binding.options;
  if (!delay) return action();
  const timers = timersOf(binding);
  if (debounce) clear(timers);
  const timer = setTimeout(() => {
    timers.delete(timer);
    if (binding.enabled) action();
  }, delay);
  timers.add(timer);
}
