import type { Hotkeys } from '../scripting/hotkeys.js';
import { type KeyObject, eventLikeOf, keyObjectOf } from './key-object.js';

/** Keys going down and up, in order, as plain data. */
export type Macro = KeyObject[];

/** The macros being played. One that comes to its own shortcut must not start again. */
const playing = new Set<Macro>();

export function recordMacroOn(hotkeys: Hotkeys): () => Macro {
  const macro: Macro = [];
  const down = new Map<string, KeyObject>();
  const stopListening = hotkeys.use({
    key({ code, key, down: isDown, event }) {
      const id = code || key;
      const isNewPress = isDown && !event.repeat;
      // That is the shortcut that started the recording.
      const wasDownAtStart = !down.has(id) && !isNewPress;
      if (playing.size || wasDownAtStart) return;
      const object = { ...keyObjectOf(event), type: isDown ? 'keydown' : 'keyup', code, key };
      macro.push(object);
      if (!isDown) down.delete(id);
      else if (!down.has(id)) down.set(id, object);
    },
  });
  return () => {
    stopListening();
    // The keys that are still down are the shortcut that ends it.
    const ending = new Map([...down].map(([id, object]) => [id, macro.indexOf(object)]));
    return macro.filter(({ code, key }, index) => index < (ending.get(code || key!) ?? Infinity));
  };
}

export function playMacroOn(hotkeys: Hotkeys, macro: Macro): void {
  if (playing.has(macro)) return;
  playing.add(macro);
  try {
    for (const object of macro) hotkeys.feed(eventLikeOf(object));
  } finally {
    playing.delete(macro);
  }
}
