import type { OwnKeyboard } from './input-mode.js';
import type { Settings } from './settings.js';

/** The pop-up's time at one field. */
export interface Visit {
  /** The element that the markup names. It is the field, or a component around it. */
  owner: Element;
  field: HTMLElement;
  settings: Settings;
  /** A bar of characters leaves a phone's own keyboard alone, and has none. */
  ownKeyboard?: OwnKeyboard;
  /** Aborts when the pop-up is to leave the field. */
  signal: AbortSignal;
  close: () => void;
  /** Closes it at the visitor's wish, so that it stays closed. */
  dismiss: () => void;
}
