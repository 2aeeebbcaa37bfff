import { refuse } from '../keys/error.js';
import type { CheckedMap } from '../keys/literal.js';
import type { KeyEventLike } from '../keys/stroke.js';
import type { BindOptions, Handler, Match } from './binding.js';
import { Engine } from './engine.js';
import type { EngineOptions } from './settings.js';

export type HandleOptions = EngineOptions & Pick<BindOptions, 'repeat' | 'allowDefault' | 'stopPropagation'>;

/** Makes one listener of several shortcuts, for an element's own `keydown`. It fires in text fields too. */
export function handle<Names extends string | number, Event extends KeyEventLike = KeyboardEvent>(
  handlers: CheckedMap<Names, (event: Event, match: Match) => unknown>,
  options?: HandleOptions,
): (event: Event) => void {
  const engine = new Engine(options);
  engine.bind(handlers as object as Record<string, Handler>, options);
  const unheard = engine.registry.all.find(({ declared }) => declared.flat().some(({ keys }) => keys.length !== 1));
  if (unheard) refuse(`A keydown listener can't tell "${unheard.keys}": it takes key-ups. Use hotkeys.bind.`);
  return (event) => {
    const press = engine.intake.keyDown(event as KeyEventLike as KeyboardEvent);
    engine.intake.resolve(press);
    // No key-up will come this way. Modifiers are put right from the next event's flags.
    if (press && !press.stroke.modifierKey) engine.intake.keyUp(press.event);
  };
}
