import type { BindOptions } from '../../engine/bind-options.js';
import { refuse } from '../../keys/error.js';

/** Refuses at the call what would otherwise go wrong at some later press. */
export function checkOptions({
  element,
  on = 'keydown',
  when,
  priority = 0,
  delay = 0,
  debounce = 0,
  sequenceTimeout = 0,
}: BindOptions): void {
  if (element !== undefined && element?.nodeType !== 1)
    refuse('The option "element" must be an element. Leave it out for the whole page.');
  if (on !== 'keydown' && on !== 'keyup') refuse('The option "on" must be "keydown" or "keyup".');
  if (when !== undefined && typeof when !== 'function') refuse('The option "when" must be a function.');
  for (const [name, value] of Object.entries({ priority, delay, debounce, sequenceTimeout })) {
    if (typeof value !== 'number' || Number.isNaN(value)) refuse(`The option "${name}" must be a number.`);
  }
}
