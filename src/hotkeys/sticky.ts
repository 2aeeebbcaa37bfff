import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from '../keys/stroke.js';
import type { Engine } from './engine.js';
import { eventLikeOf, keyObjectOf } from './key-object.js';

/** One tap holds a modifier for the next key, a second holds it until the third. */
export function stickModifiersOn(engine: Engine): () => void {
  let latched = 0;
  let locked = 0;
  return engine.use({
    press(event: KeyboardEvent, stroke?: Stroke) {
      const { modifierKey, modifiers } = stroke!;
      if (modifierKey) {
        // A modifier's key-up gets here only when it was tapped alone.
        if (event.type !== 'keyup') return undefined;
        const wasLatched = latched & modifierKey;
        if (!(locked & modifierKey)) latched ^= modifierKey;
        locked = (locked & ~modifierKey) | wasLatched;
        return false;
      }
      const held = latched | locked | modifiers;
      latched = 0;
      if (held === modifiers) return undefined;
      const has = (bit: number): boolean => !!(held & bit);
      return eventLikeOf({
        ...keyObjectOf(event),
        ctrlKey: has(CTRL),
        altKey: has(ALT),
        shiftKey: has(SHIFT),
        metaKey: has(META),
        altGraphKey: has(ALTGR),
      });
    },
  });
}
