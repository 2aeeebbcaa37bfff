import type { KeyEventLike } from '../../keys/stroke.js';

/** A key event as plain data, which can be stored as JSON and fed to an engine again. */
export interface KeyObject extends Pick<
  KeyEventLike,
  'type' | 'key' | 'code' | 'keyCode' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey' | 'repeat'
> {
  altGraphKey?: boolean;
}

export function keyObjectOf(event: KeyboardEvent): KeyObject {
  const { key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey, repeat } = event;
  return {
    key,
    code,
    keyCode,
    ctrlKey,
    altKey,
    shiftKey,
    metaKey,
    repeat,
    altGraphKey: event.getModifierState?.('AltGraph'),
  };
}

export const eventLikeOf = (object: KeyObject): KeyEventLike => ({
  ...object,
  getModifierState: (name) => name === 'AltGraph' && !!object.altGraphKey,
});
