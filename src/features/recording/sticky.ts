import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from '../../keys/stroke.js';
import type { Hotkeys } from '../scripting/hotkeys.js';
import { eventLikeOf, keyObjectOf } from './key-object.js';

/** One tap holds a modifier for the next key, a second holds it until the third. */
export function stickModifiersOn(hotkeys: Hotkeys): () => void {
  let latched = 0;
  let locked = 0;

  function tap(modifier: number): void {
    if (locked & modifier) {
      locked &= ~modifier;
    } else if (latched & modifier) {
      latched &= ~modifier;
      locked |= modifier;
    } else {
      latched |= modifier;
    }
  }

  return hotkeys.use({
    press(event: KeyboardEvent, stroke?: Stroke) {
      const { modifierKey, modifiers } = stroke!;
      if (modifierKey) {
        // A modifier's key-up gets here only when it was tapped alone.
        if (event.type !== 'keyup') return undefined;
        tap(modifierKey);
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
