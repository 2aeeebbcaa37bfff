import { createContext } from '@lit/context';
import type { Hotkeys } from '../../page/hotkeys.js';
import { hotkeys } from '../../page/shared.js';

/** What a `<hotkey-listener>` gives the elements inside it. */
export interface Scope {
  hotkeys: Hotkeys;
  /** Whether a key that goes down in this event is shown here. */
  hears(event: Event): boolean;
}

/** A registered symbol, so that elements from two copies of the script find each other. */
export const scopeContext = createContext<Scope>(Symbol.for('keyboard-elements.scope'));

/** For an element with no listener above it. */
export const rootScope: Scope = { hotkeys, hears: () => true };
