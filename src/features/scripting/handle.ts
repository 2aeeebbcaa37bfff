import type { BindOptions } from '../../engine/bind-options.js';
import type { Handler, Match } from '../../engine/binding.js';
import { Engine } from '../../engine/engine.js';
import { NO_SURROUNDINGS } from '../../engine/no-surroundings.js';
import { KeyStream } from '../../input/key-stream.js';
import { refuse } from '../../keys/error.js';
import type { CheckedMap } from '../../keys/literal.js';
import type { KeyEventLike } from '../../keys/stroke.js';
import { bindAll } from './bind.js';
import { type EngineOptions, scripting } from './scripting.js';

export type HandleOptions = EngineOptions & Pick<BindOptions, 'repeat' | 'allowDefault' | 'stopPropagation'>;

/** Makes one listener of several shortcuts, for an element's own `keydown`. It fires in text fields too. */
export function handle<Names extends string | number, Event extends KeyEventLike = KeyboardEvent>(
  handlers: CheckedMap<Names, (event: Event, match: Match) => unknown>,
  options: HandleOptions = {},
): (event: Event) => void {
  const engine = new Engine(new KeyStream(), NO_SURROUNDINGS);
  engine.feature(scripting).configure(options);
  const bindings = bindAll(engine, Object.entries(handlers as object as Record<string, Handler>), options);
  const unheard = bindings.find(({ declared }) => declared.flat().some(({ keys }) => keys.length !== 1));
  if (unheard) refuse(`A keydown listener can't tell "${unheard.keys}": it takes key-ups. Use hotkeys.bind.`);
  return (event) => engine.strike(event as KeyEventLike as KeyboardEvent);
}
