import { createContext } from '@lit/context';
import { releaseKey } from '../../dom/release.js';
import type { KeyState } from '../../input/key-state.js';

/** What a `<hotkey-listener>` provides to the elements inside it. */
export interface KeyScope {
  keys: KeyState;
  /** Whether a key that goes down in this event is shown here. */
  hears(event: Event): boolean;
}

export const keysContext = /* @__PURE__ */ createContext<KeyScope, symbol>(/* @__PURE__ */ releaseKey('keys-context'));
