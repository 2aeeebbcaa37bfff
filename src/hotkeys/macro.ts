import type { Engine } from './engine.js';
import { type KeyObject, eventLikeOf, keyObjectOf } from './key-object.js';

/** Keys going down and up, in order, as plain data. */
export type Macro = KeyObject[];

/** The macros being played. One that comes to its own shortcut must not start again. */
const playing = new Set<Macro>();

export function recordMacroOn(engine: Engine): () => Macro {
  const macro: Macro = [];
  const down = new Map<string, KeyObject>();
  const stopListening = engine.use({
    key({ code, key, down: isDown, event }) {
      const id = code || key;
      // A key that was down before we began is the shortcut that started the recording.
      if (playing.size || (!down.has(id) && (!isDown || event.repeat))) return;
      const object = { ...keyObjectOf(event), type: isDown ? 'keydown' : 'keyup', code, key };
      macro.push(object);
      if (!isDown) down.delete(id);
      else if (!down.has(id)) down.set(id, object);
    },
  });
  return () => {
    stopListening();
    // Likewise, the keys that are still down are the shortcut that ends it.
    const ending = new Map([...down].map(([id, object]) => [id, macro.indexOf(object)]));
    return macro.filter(({ code, key }, index) => index < (ending.get(code || key!) ?? Infinity));
  };
}

export function playMacroOn(engine: Engine, macro: Macro): void {
  if (playing.has(macro)) return;
  playing.add(macro);
  try {
    for (const object of macro) engine.feed(eventLikeOf(object));
  } finally {
    playing.delete(macro);
  }
}
